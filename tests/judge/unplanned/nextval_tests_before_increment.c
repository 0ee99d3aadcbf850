// BUG: the nextval skip tests the letter just matched (before i++, j++) instead of the next one
// Rightly named: the table holds no borders
#include <stdio.h>
#include <string.h>
char S[200005], T[200005]; int nextval[200005];
int main(){
    scanf("%s%s", S+1, T+1);
    int n = strlen(S+1), m = strlen(T+1), i = 1, j = 0;
    nextval[1] = 0;
    while (i < m) {
        if (j == 0 || T[i] == T[j]) {
            int same = T[i] == T[j];
            ++i; ++j;
            nextval[i] = same ? nextval[j] : j;
        } else j = nextval[j];
    }
    i = 1; j = 1;
    while (i <= n && j <= m) { if (j == 0 || S[i] == T[j]) { ++i; ++j; } else j = nextval[j]; }
    printf("%d\n", j > m ? i - m : 0);
}
