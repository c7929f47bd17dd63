# Builds the manual from the comments in lib/*.gd, and its examples as tests; `make gap-manual` runs it.
LoadPackage("AutoDoc");
AutoDoc(rec(
  scaffold := rec(TitlePage := rec(Title := "kgspectra")),
  autodoc := rec(scan_dirs := [], files := List(
    ["graphs", "atlas", "bounds", "graph6", "orbits", "completion", "surgery", "subdivision", "cayley", "lifts",
     "polygons"],
    name -> Concatenation("lib/", name, ".gd"))),
  extract_examples := true) : nopdf);
QuitGap();
