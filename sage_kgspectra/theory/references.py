"""The bibliography, by key."""

REFERENCES = {
    "AES": "Andrásfai, Erdős and Sós, On the connection between chromatic number, maximal clique and "
    "minimal degree of a graph, Discrete Math. 8 (1974)",
    "BI73": "Bannai and Ito, On finite Moore graphs, J. Fac. Sci. Univ. Tokyo 20 (1973); "
    "Damerell, On Moore graphs, Proc. Cambridge Philos. Soc. 74 (1973)",
    "BI80": "Biggs and Ito, Graphs with even girth and small excess, Math. Proc. Cambridge Philos. Soc. 88 (1980)",
    "BR": "Bruck and Ryser, The nonexistence of certain finite projective planes, Canad. J. Math. 1 (1949)",
    "DS16": "Exoo and Jajcay, Dynamic cage survey, Electron. J. Combin. DS16",
    "EJJZ": "Eze, Jajcay, Jajcayová and Závacká, Theoretical and computational approaches to "
    "determining sets of orders for (k,g)-graphs, arXiv:2503.06466",
    "ES": "Erdős and Sachs, Reguläre Graphen gegebener Taillenweite mit minimaler Knotenzahl, "
    "Wiss. Z. Univ. Halle 12 (1963)",
    "FH": "Feit and Higman, The nonexistence of certain generalized polygons, J. Algebra 1 (1964)",
    "HS": "Hoffman and Singleton, On Moore graphs with diameters 2 and 3, IBM J. Res. Develop. 4 (1960)",
    "LTS": "Lam, Thiel and Swiercz, The non-existence of finite projective planes of order 10, "
    "Canad. J. Math. 41 (1989)",
    "Mer": "Meringer, Fast generation of regular graphs and construction of cages, J. Graph Theory 30 (1999)",
    "Rec": "the tables of smallest known graphs in the Dynamic cage survey (Electron. J. Combin. DS16), "
    "arXiv:2511.07247, and de Ruiter and Biggs (2015)",
    "Sau": "Sauer, Extremaleigenschaften regulärer Graphen gegebener Taillenweite (1967), "
    "as stated in arXiv:2503.06466, equation 2",
}
