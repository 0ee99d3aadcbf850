# BUG: k is not reset to 0 between building the table and searching
t = input().strip()
p = input().strip()
f = [0] * len(p)
k = 0
for i in range(1, len(p)):
    while k > 0 and p[i] != p[k]:
        k = f[k-1]
    if p[i] == p[k]:
        k += 1
    f[i] = k
count = 0
for ch in t:
    while k > 0 and ch != p[k]:
        k = f[k-1]
    if ch == p[k]:
        k += 1
    if k == len(p):
        count += 1
        k = f[k-1]
print(count)
