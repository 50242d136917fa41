# Prints Branin's function at (x1, x2), and the two outputs that Häglund 2010 limits.
BEGIN {
    pi = atan2(0, -1)
    valley = x2 - 5.1 * x1 ^ 2 / (4 * pi ^ 2) + 5 * x1 / pi - 6
    print "value=" (valley ^ 2 + 10 * (1 - 1 / (8 * pi)) * cos(x1) + 10)
    print "above_parabola=" (x2 - (x1 - 1) ^ 2 / 2)
    print "slope=" (x2 + 1.5 * x1)
}
