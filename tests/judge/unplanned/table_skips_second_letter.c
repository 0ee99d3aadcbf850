// BUG: the 0-based table loop starts at i = 2 (copied from 1-based code), so f[1] is always 0
#include <stdio.h>
#include <string.h>
#define N 200005
char a[N], b[N]; int f[N];
int main(){
    scanf("%s%s",a,b);
    int la=strlen(a),lb=strlen(b),j=0;
    for(int i=2;i<lb;i++){ while(j&&b[i]!=b[j])j=f[j-1]; if(b[i]==b[j])j++; f[i]=j; }
    j=0;
    for(int i=0;i<la;i++){
        while(j&&a[i]!=b[j])j=f[j-1];
        if(a[i]==b[j])j++;
        if(j==lb){ printf("%d ",i-lb+1); j=f[j-1]; }
    }
    puts("");
}
