// BUG: j (which can be -1) is compared with unsigned strlen(), so the search ends at the first j == -1
#include <stdio.h>
#include <string.h>
char s[200005], p[200005]; int nx[200005];
int main(){
    scanf("%s %s", s, p);
    int m = strlen(p), n = strlen(s), i = 0, j = -1;
    nx[0] = -1;
    while (i < m) { if (j == -1 || p[i] == p[j]) nx[++i] = ++j; else j = nx[j]; }
    i = j = 0;
    while (i < n && j < strlen(p)) { if (j == -1 || s[i] == p[j]) i++, j++; else j = nx[j]; }
    printf("%d\n", j == m ? i - j : -1);
}
