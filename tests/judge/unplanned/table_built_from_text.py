# BUG: the table is built from the text instead of the pattern
def build(s):
    lps = [0] * len(s)
    n = 0
    for i in range(1, len(s)):
        while n and s[i] != s[n]:
            n = lps[n - 1]
        if s[i] == s[n]:
            n += 1
        lps[i] = n
    return lps
def search(txt, pat):
    lps = build(txt)
    j = 0
    for i in range(len(txt)):
        while j and txt[i] != pat[j]:
            j = lps[j - 1]
        if txt[i] == pat[j]:
            j += 1
        if j == len(pat):
            print("Found pattern at index", i - j + 1)
            j = lps[j - 1]
search(input(), input())
