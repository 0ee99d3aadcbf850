# BUG: prefix function of pattern+text with no separator, so borders grow past m and matches are lost
t = input(); p = input()
s = p + t
pi = [0] * len(s)
for i in range(1, len(s)):
    j = pi[i-1]
    while j > 0 and s[i] != s[j]:
        j = pi[j-1]
    if s[i] == s[j]:
        j += 1
    pi[i] = j
m = len(p)
print(" ".join(str(i - 2*m + 1) for i in range(2*m - 1, len(s)) if pi[i] == m))
