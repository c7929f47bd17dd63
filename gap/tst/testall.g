LoadPackage("kgspectra");
TestDirectory(DirectoriesPackageLibrary("kgspectra", "tst"),
  rec(exitGAP := true, testOptions := rec(compareFunction := "uptowhitespace")));
ForceQuitGap(1);
