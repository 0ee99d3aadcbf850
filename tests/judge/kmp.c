/* A right program in the style of next. check.py makes the others from it. */
#include <stdio.h>
#include <string.h>

static char text[100005], pattern[100005];
static int next[100005];

int main(void) {
    if (scanf("%100004s %100004s", text, pattern) != 2) return 1;
    int n = strlen(text), m = strlen(pattern);

    next[0] = -1;
    for (int q = 0, k = -1; q < m; q++) {
        while (k >= 0 && pattern[q] != pattern[k]) k = next[k];
        next[q + 1] = ++k;
    }

    for (int i = 0, j = 0; i < n; i++) {
        while (j >= 0 && text[i] != pattern[j]) j = next[j];
        j++;
        if (j == m) {
            printf("%d\n", i - m + 1);
            j = next[m];
        }
    }
    return 0;
}
