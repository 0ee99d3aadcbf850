# BUG: table by definition, but prefix and suffix may not overlap (k only up to half)
# Rightly named: a border, but not the longest
def table(p):
    return [max(k for k in range(n//2+1) if p[:k] == p[n-k:n]) for n in range(1, len(p)+1)]
text = input(); pat = input()
f = table(pat); res = []; q = 0
for i in range(len(text)):
    while q > 0 and text[i] != pat[q]: q = f[q-1]
    if text[i] == pat[q]: q += 1
    if q == len(pat):
        res.append(i-q+1); q = f[q-1]
print(*res)
print(*f)
