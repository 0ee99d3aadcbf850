# BUG: the table loop stops one short, so the last entry stays 0 (overlapping matches lost)
# Rightly named: entry for the whole pattern is never filled
s = input()
p = input()
m = len(p)
pi = [0] * m
k = 0
for i in range(1, m - 1):
    while k and p[i] != p[k]:
        k = pi[k - 1]
    if p[i] == p[k]:
        k += 1
    pi[i] = k
res = []
j = 0
for i, c in enumerate(s):
    while j and c != p[j]:
        j = pi[j - 1]
    if c == p[j]:
        j += 1
    if j == m:
        res.append(i - m + 1)
        j = pi[j - 1]
print(res)
