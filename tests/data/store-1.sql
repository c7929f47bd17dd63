BEGIN TRANSACTION;
CREATE TABLE effort (k INTEGER, g INTEGER, n INTEGER, seed INTEGER, method TEXT,
        seconds REAL NOT NULL, PRIMARY KEY (k, g, n, seed, method));
INSERT INTO "effort" VALUES(3,8,34,1,'symmetric search',5.45227600000000589552e-03);
CREATE TABLE exhaustions (k INTEGER, g INTEGER, n INTEGER, record TEXT NOT NULL,
        PRIMARY KEY (k, g, n));
INSERT INTO "exhaustions" VALUES(3,8,32,'{"command": "kgspectra enumerate 3 8 32 --count", "version": "0.1.0", "tasks": 1, "work": 2219564, "seconds": 0.0}');
CREATE TABLE graphs (id INTEGER PRIMARY KEY, k INTEGER NOT NULL, g INTEGER NOT NULL,
        n INTEGER NOT NULL, bipartite INTEGER NOT NULL, sparse6 TEXT NOT NULL, provenance TEXT NOT NULL,
        digest BLOB NOT NULL UNIQUE);
INSERT INTO "graphs" VALUES(1,3,8,34,1,':a`?GKABA`pGkYNGDqPOqTJ_OXHAOPhSwO}EMgdi@]gWieWcSxMLFHxkzEIpqaB','{"method":"symmetric search","details":{"group":[2,1],"orbit_sizes":[2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2],"seed":10304102518315}}',X'126343C396CF0C403CFD97107C8FB01039AAE9DBCD18136019ABE44F27CBA67E');
CREATE TABLE run_graphs (key TEXT, form TEXT, graph TEXT, PRIMARY KEY (key, form));
CREATE TABLE runs (key TEXT PRIMARY KEY, owner TEXT NOT NULL, state TEXT NOT NULL);
CREATE TABLE searches (k INTEGER, g INTEGER, n INTEGER, seed INTEGER, next_task INTEGER NOT NULL,
        PRIMARY KEY (k, g, n, seed));
INSERT INTO "searches" VALUES(3,8,34,1,1);
CREATE INDEX graphs_by_order ON graphs (k, g, n, bipartite);
COMMIT;
PRAGMA application_id = 1262965584;
PRAGMA user_version = 1;
