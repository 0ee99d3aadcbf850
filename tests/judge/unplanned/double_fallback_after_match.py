# BUG: after a match it falls back twice (once in report(), once in the loop)
class KMP:
    def __init__(self, p):
        self.p, self.j, self.hits = p, 0, []
        self.b = [0] * len(p)
        for i in range(1, len(p)):
            k = self.b[i-1]
            while k and p[i] != p[k]:
                k = self.b[k-1]
            self.b[i] = k + (p[i] == p[k])
    def report(self, i):
        self.hits.append(i - len(self.p) + 1)
        self.j = self.b[self.j-1]
    def run(self, t):
        for i, c in enumerate(t):
            while self.j and c != self.p[self.j]:
                self.j = self.b[self.j-1]
            if c == self.p[self.j]:
                self.j += 1
            if self.j == len(self.p):
                self.report(i)
                if self.j: self.j = self.b[self.j-1]
        return self.hits
t = input(); p = input()
for h in KMP(p).run(t):
    print(h)
