1 patch
1 level
2 mx
0.0 xlow
0.5 dx

1 0 2.5D+00
1 1.0-100 *****
