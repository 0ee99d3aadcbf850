// BUG: mixes the j = -1 convention's test (j == m-1) into length-counting code, so the last letter is never checked
#include <stdio.h>
#include <string.h>
char s[200005], p[200005]; int pi[200005];
int strStr(char *h, char *nd) {
    int n = strlen(h), m = strlen(nd);
    if (m > n) return -1;
    if (m == 1) { char *q = strchr(h, nd[0]); return q ? q - h : -1; }
    for (int i = 1, j = 0; i < m; i++) {
        while (j > 0 && nd[i] != nd[j]) j = pi[j-1];
        if (nd[i] == nd[j]) j++;
        pi[i] = j;
    }
    for (int i = 0, j = 0; i < n; i++) {
        while (j > 0 && h[i] != nd[j]) j = pi[j-1];
        if (h[i] == nd[j]) j++;
        if (j == m - 1) return i - j + 1;
    }
    return -1;
}
int main() { scanf("%s %s", s, p); printf("%d\n", strStr(s, p)); }
