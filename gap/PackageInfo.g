SetPackageInfo(rec(
  PackageName := "kgspectra",
  Subtitle := "Regular graphs of given girth, on GRAPE",
  Version := "0.1.0",
  Date := "21/12/2026",
  License := "GPL-2.0-or-later",
  Status := "dev",
  Persons := [],
  # GAP insists on addresses. The package has no site, so they point to the paper.
  PackageWWWHome := "https://arxiv.org/abs/2503.06466",
  README_URL := ~.PackageWWWHome,
  PackageInfoURL := ~.PackageWWWHome,
  ArchiveURL := ~.PackageWWWHome,
  ArchiveFormats := ".tar.gz",
  AbstractHTML := "Constructions of regular graphs of given girth.",
  PackageDoc := rec(
    BookName := "kgspectra",
    LongTitle := "Regular graphs of given girth",
    SixFile := "doc/manual.six",
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    ArchiveURLSubset := ["doc"]),
  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [["smallgrp", ">= 1.4"]],
    # All functions on graphs need GRAPE. The group theory behind Python's searches does not.
    SuggestedOtherPackages := [["grape", ">= 4.8"]],
    ExternalConditions := []),
  AvailabilityTest := ReturnTrue,
  TestFile := "tst/testall.g",
  Keywords := ["cage", "girth", "regular graph", "voltage graph"]));
