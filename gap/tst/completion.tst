gap> List(KGCompletions(CayleyGraph(CyclicGroup(IsPermGroup, 14)), 3, 6), KGParameters);
[ [ 3, 6 ] ]

# The Petersen graph is not Hamiltonian.
gap> KGCompletions(CayleyGraph(CyclicGroup(IsPermGroup, 10)), 3, 5);
[  ]
