# BUG: in the table, the fallback shortcut gives up when p[i] equals p[i-1] (thinks the retry must fail again)
a = input("text: ")
b = input("pattern: ")
nx = [0] * len(b)
k = 0
for i in range(1, len(b)):
    while k > 0 and b[i] != b[k]:
        k = 0 if b[i] == b[i-1] else nx[k-1]
    if b[i] == b[k]:
        k += 1
    nx[i] = k
ans = []
k = 0
for i in range(len(a)):
    while k > 0 and a[i] != b[k]:
        k = nx[k-1]
    if a[i] == b[k]:
        k += 1
    if k == len(b):
        ans.append(i - k + 2)
        k = nx[k-1]
print("positions:", ans)
