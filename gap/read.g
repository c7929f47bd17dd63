Perform(["bounds", "groups", "catalogue", "bridge"],
        function(name) ReadPackage("kgspectra", Concatenation("lib/", name, ".gi")); end);

if IsPackageMarkedForLoading("grape", ">= 4.8") then
  Perform(["graphs", "graph6", "atlas", "orbits", "completion", "surgery", "subdivision", "cayley", "lifts",
           "polygons", "graph_services"],
          function(name) ReadPackage("kgspectra", Concatenation("lib/", name, ".gi")); end);
else
  Perform(Filtered(NamesGVars(), name -> (StartsWith(name, "KG") or name = "IsKGGraph") and IsBoundGlobal(name)
                                         and not StartsWith(name, "KG_") and not EndsWith(name, "Bound")),
          function(name)
            InstallGlobalFunction(name, function(arguments...)
              ErrorNoReturn(name, " needs the GAP package GRAPE, which is not installed");
            end);
          end);
fi;

# The wheels' GAP lists its own manuals but does not ship them, and then every search for help fails.
Perform(
  Filtered(HELP_KNOWN_BOOKS[2], book -> IsString(book[3]) and DirectoriesLibrary(book[3]) = fail),
  function(book) HELP_REMOVE_BOOK(book[1]); end);
