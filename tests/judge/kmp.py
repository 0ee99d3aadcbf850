"""A right program in the style of the prefix function. `check.py` makes the others from it."""
text = input()
pattern = input()
n, m = len(text), len(pattern)

pi = [0] * m
k = 0
for q in range(1, m):
    while k > 0 and pattern[q] != pattern[k]:
        k = pi[k - 1]
    if pattern[q] == pattern[k]:
        k += 1
    pi[q] = k

found = []
j = 0
for i in range(n):
    while j > 0 and text[i] != pattern[j]:
        j = pi[j - 1]
    if text[i] == pattern[j]:
        j += 1
    if j == m:
        found.append(i - m + 1)
        j = pi[m - 1]

print(*found)
