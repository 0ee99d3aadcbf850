# BUG: after a mismatch it quits if fewer than m letters are left, forgetting the j already matched
def find(s, p):
    n, m = len(s), len(p)
    lps = [0]*m; l = 0; i = 1
    while i < m:
        if p[i] == p[l]: l += 1; lps[i] = l; i += 1
        elif l: l = lps[l-1]
        else: i += 1
    i = j = 0
    while i < n:
        if s[i] == p[j]:
            i += 1; j += 1
            if j == m: return i-m
        elif n-i < m: break
        elif j: j = lps[j-1]
        else: i += 1
    return -1
print(find(input(), input()))
