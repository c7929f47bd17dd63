BEGIN TRANSACTION;
CREATE TABLE effort (k INTEGER, g INTEGER, n INTEGER, seed INTEGER, method TEXT,
        seconds REAL NOT NULL, PRIMARY KEY (k, g, n, seed, method));
INSERT INTO "effort" VALUES(3,7,26,1,'symmetric search',2.555124636);
CREATE TABLE exhaustions (k INTEGER, g INTEGER, n INTEGER, record TEXT NOT NULL,
        PRIMARY KEY (k, g, n));
INSERT INTO "exhaustions" VALUES(3,8,32,'{"command": "kgspectra enumerate 3 8 32 --count", "version": "0.1.0", "tasks": 1, "work": 1560417, "seconds": 0.0, "certificate": {"command": "kgspectra prove 3 8 32", "sha256": "6931bb0195c23e2e5703e1e50192aa88499e72e0c3a05b54c071eb42aed0e583", "bytes": 581, "seconds": 0.0}}');
CREATE TABLE graphs (id INTEGER PRIMARY KEY, k INTEGER NOT NULL, g INTEGER NOT NULL,
        n INTEGER NOT NULL, bipartite INTEGER NOT NULL, sparse6 TEXT NOT NULL, provenance TEXT NOT NULL,
        digest BLOB NOT NULL UNIQUE, seal BLOB);
INSERT INTO "graphs" VALUES(1,3,7,26,0,':Y__`abc_fg`iakbcDHfeOgMeIkjOdSThJLlMPqRS','{"method":"symmetric search","details":{"group":[1,1],"orbit_sizes":[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1],"seed":214978402817898},"replay":[3254621042,["orbits",1,1,[[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0],[0]],[0,1,0,2,0,7,1,3,1,10,2,4,2,12,3,5,3,14,4,6,4,15,5,15,5,22,6,17,6,19,7,8,7,16,8,9,8,18,9,15,9,23,10,11,10,19,11,21,11,23,12,13,12,20,13,23,13,24,14,18,14,24,16,17,16,21,17,24,18,25,19,25,20,22,20,25,21,22]]]}',X'69527EF9E5DE02EE7013AA6BDCDDB442F834DBF22B6A70AB7481120746DFA76C',X'864497DC3A5BCEAF0443F8FA709AA1EC6328121C8C94F9E3FAD2A1370B4BD150');
INSERT INTO "graphs" VALUES(2,3,5,10,0,':I`ACWqJGcqfeOv','{"method":"exhaustive search","replay":[2363000547,null]}',X'8DF4BA8AA8CFC8670BA61EEC1D3378525EF2548EA9084BE5CA71E828B0EB62BC',X'7C1F033DFEE82940D543B716D4442B02ED0E1C19D8BC1A6B0CDF77499D2CAF5A');
CREATE TABLE run_graphs (key TEXT, form TEXT, graph TEXT, PRIMARY KEY (key, form));
CREATE TABLE runs (key TEXT PRIMARY KEY, owner TEXT NOT NULL, state TEXT NOT NULL);
CREATE TABLE searches (k INTEGER, g INTEGER, n INTEGER, seed INTEGER, next_task INTEGER NOT NULL,
        PRIMARY KEY (k, g, n, seed));
INSERT INTO "searches" VALUES(3,7,26,1,1);
CREATE INDEX graphs_by_order ON graphs (k, g, n, bipartite);
COMMIT;
PRAGMA application_id = 1262965584;
PRAGMA user_version = 2;
PRAGMA journal_mode = WAL;
