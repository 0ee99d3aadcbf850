# BUG: the table's fallback loop says k > 1 instead of k > 0
import sys
text, pat = sys.stdin.read().split("\n")[:2]
fail = [0]
k = 0
for c in pat[1:]:
    while k > 1 and c != pat[k]:
        k = fail[k - 1]
    if c == pat[k]:
        k += 1
    fail.append(k)
out, q = [], 0
for i, c in enumerate(text):
    while q > 0 and c != pat[q]:
        q = fail[q - 1]
    if c == pat[q]:
        q += 1
    if q == len(pat):
        out.append(i - q + 1)
        q = fail[q - 1]
print(*out)
