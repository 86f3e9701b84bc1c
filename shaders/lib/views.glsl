// The debug views, numbered as View is in settings/choices.h. The pass sets kView.
const int kAo = 1, kPositions = 3, kNormals = 4, kDepth = 5, kAlbedo = 6, kError = 8, kBentNormals = 9;
const int kView = kAo;
