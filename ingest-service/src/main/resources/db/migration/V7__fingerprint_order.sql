-- By code point, so that the index finds a prefix. Otherwise every import reads all before it.
alter table import alter column fingerprint type text collate "C";
