# The entry point for Python. Not for users.

# KG_Call(name, arguments) runs one of KG_Services on nested lists of integers,
# with vertices and points numbered from 0, and returns the result as JSON.
DeclareGlobalFunction("KG_Call");
