ReadPackage("kgspectra", "lib/graphs.gi");
ReadPackage("kgspectra", "lib/bounds.gi");
ReadPackage("kgspectra", "lib/graph6.gi");
ReadPackage("kgspectra", "lib/orbits.gi");
ReadPackage("kgspectra", "lib/completion.gi");
ReadPackage("kgspectra", "lib/surgery.gi");
ReadPackage("kgspectra", "lib/subdivision.gi");
ReadPackage("kgspectra", "lib/groups.gi");
ReadPackage("kgspectra", "lib/catalogue.gi");
ReadPackage("kgspectra", "lib/cayley.gi");
ReadPackage("kgspectra", "lib/lifts.gi");
ReadPackage("kgspectra", "lib/polygons.gi");
ReadPackage("kgspectra", "lib/bridge.gi");

# The wheels' GAP lists its own manuals but does not ship them, and then every search for help fails.
Perform(
  Filtered(HELP_KNOWN_BOOKS[2], book -> IsString(book[3]) and DirectoriesLibrary(book[3]) = fail),
  function(book) HELP_REMOVE_BOOK(book[1]); end);
