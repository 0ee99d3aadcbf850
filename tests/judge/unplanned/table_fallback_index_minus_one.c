// BUG: 1-based table, but its loop falls back with j=ne[j-1] (the 0-based habit) instead of ne[j]
#include <stdio.h>
#include <string.h>
char a[2000005],b[2000005]; int ne[2000005];
int main(){ scanf("%s%s",a+1,b+1); int n=strlen(a+1),m=strlen(b+1);
 for(int i=2,j=0;i<=m;i++){ while(j&&b[i]!=b[j+1])j=ne[j-1]; if(b[i]==b[j+1])j++; ne[i]=j; }
 for(int i=1,j=0;i<=n;i++){ while(j&&a[i]!=b[j+1])j=ne[j]; if(a[i]==b[j+1])j++; if(j==m){printf("%d\n",i-m+1);j=ne[j];} }
 for(int i=1;i<=m;i++)printf("%d ",ne[i]); puts(""); }
