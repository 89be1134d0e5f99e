// The kernels keep vectors on the stack, and nothing reads stack memory before writing it.
[module: SkipLocalsInit]
