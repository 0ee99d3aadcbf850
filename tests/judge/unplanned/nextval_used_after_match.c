// BUG: after a full match it resumes from nextval[m-1]+1, but nextval has skipped borders
#include <stdio.h>
#include <string.h>
char s[2000005],p[2000005]; int nv[2000005];
int main(){ scanf("%s %s",s,p); int n=strlen(s),m=strlen(p),i=0,j=-1; nv[0]=-1;
 while(i<m-1){ if(j==-1||p[i]==p[j]){i++;j++;nv[i]=p[i]==p[j]?nv[j]:j;} else j=nv[j]; }
 i=j=0;
 while(i<n){ if(j==-1||s[i]==p[j]){i++;j++; if(j==m){printf("%d ",i-m); j=nv[m-1]+1;}} else j=nv[j]; }
 puts(""); }
