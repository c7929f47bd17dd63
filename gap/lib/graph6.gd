#! @Chapter Regular graphs of given girth
#! @Section Files
#! Graphs are exchanged in nauty's graph6 format, and read in sparse6 too.
#! @BeginExampleSession
#! gap> file := Filename(DirectoryTemporary(), "complete.g6");;
#! gap> KGWriteGraph6(file, KGGraphFromGraph6("C~"));
#! gap> List(KGReadGraph6(file), KGGraph6String);
#! [ "C~" ]
#! @EndExampleSession

#! @Arguments gamma
#! @Returns a string
#! @Description
#! The graph6 code of the simple graph <A>gamma</A>, which may have up to 258047
#! vertices.
#! @BeginExampleSession
#! gap> KGGraph6String(CompleteGraph(SymmetricGroup(4)));
#! "C~"
#! @EndExampleSession
DeclareGlobalFunction("KGGraph6String");

#! @Arguments string
#! @Returns a graph
#! @Description
#! The graph whose graph6 or sparse6 code is <A>string</A>. A code that starts with a
#! colon is sparse6.
#! @BeginExampleSession
#! gap> List(["C~", ":CcKI"], code -> KGParameters(KGGraphFromGraph6(code)));
#! [ [ 3, 3 ], [ 3, 3 ] ]
#! @EndExampleSession
DeclareGlobalFunction("KGGraphFromGraph6");

#! @Arguments filename
#! @Returns a list of graphs
#! @Description
#! The graphs in the file <A>filename</A>, which has one graph6 or sparse6 code on each
#! line.
#! @BeginExampleSession
#! gap> file := Filename(DirectoryTemporary(), "small.s6");; FileString(file, ":CcKI\n");;
#! gap> List(KGReadGraph6(file), OrderGraph);
#! [ 4 ]
#! @EndExampleSession
DeclareGlobalFunction("KGReadGraph6");

#! @Arguments filename, graphs
#! @Returns nothing
#! @Description
#! Writes <A>graphs</A>, one graph or a list of them, to the file <A>filename</A> in
#! graph6, in place of what the file held.
#! @BeginExampleSession
#! gap> file := Filename(DirectoryTemporary(), "cage.g6");;
#! gap> KGWriteGraph6(file, KGGeneralisedPolygon(2, 6)); List(KGReadGraph6(file), OrderGraph);
#! [ 14 ]
#! @EndExampleSession
DeclareGlobalFunction("KGWriteGraph6");
