# Groups as arrays, for the compiled search. Elements are numbered from 0 in the
# order of AsSSortedList, which starts with the identity. Not for users.

DeclareGlobalFunction("KG_RegularGenerators");
DeclareGlobalFunction("KG_SubgroupTables");
DeclareGlobalFunction("KG_AutomorphismTable");
