// BUG: the table is an unsigned char array, so borders above 255 wrap round
#include <stdio.h>
#include <string.h>
char s[1000005], p[1000005]; unsigned char f[1000005];
int main(void){
    scanf("%s%s", s, p);
    int n = strlen(s), m = strlen(p), cnt = 0;
    for (int i = 1, k = 0; i < m; i++) {
        while (k && p[i] != p[k]) k = f[k-1];
        if (p[i] == p[k]) k++;
        f[i] = k;
    }
    for (int i = 0, k = 0; i < n; i++) {
        while (k && s[i] != p[k]) k = f[k-1];
        if (s[i] == p[k]) k++;
        if (k == m) { cnt++; k = f[k-1]; }
    }
    printf("%d\n", cnt);
    return 0;
}
