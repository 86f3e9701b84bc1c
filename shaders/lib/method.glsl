// The library of methods.
