// BUG: DFA: the restart state x is advanced before its column is copied
#include <stdio.h>
#include <string.h>
static char t[2000005],p[200005]; static int d[200005][128];
int main(void){ scanf("%s%s",t,p); int m=strlen(p),x=0,c=0; d[0][(int)p[0]]=1;
 for(int j=1;j<=m;j++){ if(j<m) x=d[x][(int)p[j]]; memcpy(d[j],d[x],sizeof d[0]); if(j<m) d[j][(int)p[j]]=j+1; }
 for(int i=0,j=0;t[i];i++){ j=d[j][(int)t[i]]; if(j==m)c++; }
 printf("%d\n",c); }
