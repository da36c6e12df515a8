-- These summaries are now packed, and are worked out again from the pairs.
insert into work as w (kind, key, marks)
select distinct 'pair', key, 1 from state where topic in ('span-tallies', 'traces')
on conflict (kind, key) do update set marks = w.marks + 1;
delete from state where topic in ('span-tallies', 'station-tallies', 'traces');
