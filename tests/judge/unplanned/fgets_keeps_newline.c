// BUG: fgets leaves the newline on the pattern, so only a match at the very end of the text is found
// Rightly named: the line end stays in both strings
#include <stdio.h>
#include <string.h>
static char text[200005], pat[200005]; static int lps[200005];
int main(void)
{
    fgets(text, sizeof text, stdin);
    fgets(pat, sizeof pat, stdin);
    int n = strlen(text), m = strlen(pat);
    for (int i = 1, k = 0; i < m; i++) {
        while (k > 0 && pat[i] != pat[k]) k = lps[k - 1];
        if (pat[i] == pat[k]) k++;
        lps[i] = k;
    }
    for (int i = 0, k = 0; i < n; i++) {
        while (k > 0 && text[i] != pat[k]) k = lps[k - 1];
        if (text[i] == pat[k]) k++;
        if (k == m) { printf("match at %d\n", i - m + 1); k = lps[k - 1]; }
    }
    return 0;
}
