-- Work that was taken from a worker whose lease ran out. That worker may yet send an older record.
create table taken_over (
    kind text collate "C" not null,
    key  text collate "C" not null,
    at   timestamptz not null default now()
);

-- The default, pglz, takes several times as long over a backfill.
do $$
begin
    alter table state alter column body set compression lz4;
exception when feature_not_supported then
    null;
end $$;
