# BUG: the search falls back twice per mismatch (j = pi[pi[j-1]-1]) when the border is 2 or more
t = input(); p = input()
pi = [0]*len(p); k = 0
for i in range(1, len(p)):
    while k and p[i] != p[k]: k = pi[k-1]
    if p[i] == p[k]: k += 1
    pi[i] = k
j = 0
for i, c in enumerate(t):
    while j and c != p[j]:
        j = pi[j-1]
        if j > 1: j = pi[j-1]
    if c == p[j]: j += 1
    if j == len(p):
        print(i-j+1); j = pi[j-1]
