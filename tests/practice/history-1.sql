-- A history as version 1 wrote it. Every later release must open it, so never change this file.
PRAGMA application_id = 1431072872;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE attempts (
        learner TEXT NOT NULL, question TEXT NOT NULL, seed TEXT NOT NULL,
        fingerprint TEXT NOT NULL, repeat INTEGER NOT NULL,
        updated REAL NOT NULL, topics TEXT NOT NULL, score REAL NOT NULL, coverage REAL NOT NULL,
        state TEXT NOT NULL,
        PRIMARY KEY (learner, question, seed, fingerprint, repeat));
INSERT INTO "attempts" VALUES('owner','hanger','1','aac2d420225f137b',0,1800000100.0,'["stress"]',0.375,1.0,'{"question":"hanger","fingerprint":"aac2d420225f137b","seed":"1","title":"Steel hanger","topics":["stress"],"parts":[{"id":"a","out_of":"2","draft":"73","fault":"","typed":"73","verdict":"wrong","marks":"0","note":"There are two hangers.","echo":"73 kN","mistake":"load not shared","tries":1,"steps":0,"shown":true,"told":false,"credit":0.0},{"id":"b","out_of":"3","draft":"292","fault":"","typed":"292","verdict":"follow-through","marks":"3","note":"It follows from the answer given for (a).","echo":"292 MPa","mistake":"","tries":1,"steps":0,"shown":true,"told":false,"credit":1.0},{"id":"c","out_of":"1","draft":"","fault":"","typed":"","verdict":"blank","marks":"0","note":"","echo":"","mistake":"","tries":0,"steps":0,"shown":true,"told":false,"credit":0.0},{"id":"d","out_of":"2","draft":"","fault":"","typed":"","verdict":"blank","marks":"0","note":"","echo":"","mistake":"","tries":0,"steps":0,"shown":true,"told":false,"credit":0.0}],"repeat":0,"solution":true}');
CREATE TABLE timed_sets (
        learner TEXT NOT NULL, id TEXT NOT NULL, started REAL NOT NULL, state TEXT NOT NULL,
        PRIMARY KEY (learner, id));
INSERT INTO "timed_sets" VALUES('owner','ktzn48n',1800000000.0,'{"id":"ktzn48n","started":1800000000.0,"deadline":1800000240.0,"tasks":[{"question":"hanger","seed":"1","title":"Steel hanger","fingerprint":"aac2d420225f137b","typed":{"a":"73","b":"292"}}],"ended":1800000100.0}');
CREATE INDEX attempts_in_order ON attempts (learner, updated);
COMMIT;
