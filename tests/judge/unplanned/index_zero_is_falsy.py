# BUG: "if pos:" treats a match at index 0 as not found
def find(hay, needle):
    nxt = [0] * len(needle)
    j = 0
    for i in range(1, len(needle)):
        while j and needle[i] != needle[j]: j = nxt[j-1]
        if needle[i] == needle[j]: j += 1
        nxt[i] = j
    j = 0
    for i in range(len(hay)):
        while j and hay[i] != needle[j]: j = nxt[j-1]
        if hay[i] == needle[j]: j += 1
        if j == len(needle): return i - j + 1
    return None
pos = find(input(), input())
if pos:
    print(pos)
else:
    print(-1)
