package org.ratebook.office.platform.tasks;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.database.SqlClient;
import tools.jackson.databind.json.JsonMapper;

/**
 * The chunks of one batch job. A chunk is claimed by locking its row and is done when it has a result, so the chunk of
 * a node that dies is free again as soon as the database has rolled it back.
 */
final class ChunkQueue<T> {
    private static final String OPEN = "from shared_chunk where work_id = ? and tally is null";

    private final SqlClient jdbc;
    private final JsonMapper json;
    private final long workId;
    private final Class<T> resultType;

    record Claim(long id, LocalDate day, Chunk chunk) {}

    ChunkQueue(SqlClient jdbc, JsonMapper json, long workId, Class<T> resultType) {
        this.jdbc = jdbc;
        this.json = json;
        this.workId = workId;
        this.resultType = resultType;
    }

    void add(LocalDate day, List<Chunk> chunks) {
        jdbc.update(
                """
                insert into shared_chunk (work_id, day, first_account, end_account)
                select ?, ?, * from unnest(?::bigint[], ?::bigint[])""",
                workId,
                day,
                chunks.stream().mapToLong(Chunk::first).toArray(),
                chunks.stream().mapToLong(Chunk::end).toArray());
    }

    /** Claims an open chunk until the transaction ends. Unless told to wait, it skips those that are locked. */
    Optional<Claim> claim(boolean wait) {
        return jdbc.sql("select id, day, first_account, end_account " + OPEN + " order by id limit 1 for update"
                        + (wait ? "" : " skip locked"))
                .param(workId)
                .query((row, index) -> new Claim(
                        row.getLong(1), row.getObject(2, LocalDate.class), new Chunk(row.getLong(3), row.getLong(4))))
                .optional();
    }

    void done(Claim claim, T result) {
        jdbc.update("update shared_chunk set tally = ? where id = ?", json.writeValueAsString(result), claim.id());
    }

    /** Removes a chunk that failed. False if another worker has dealt with it meanwhile. */
    boolean withdraw(Claim claim) {
        return jdbc.update("delete " + OPEN + " and id = ?", workId, claim.id()) == 1;
    }

    /** Removes the chunks that are not done, after waiting for those under way. */
    void withdrawAll() {
        while (open() > 0) {
            jdbc.update("delete " + OPEN, workId);
        }
    }

    /** Records a result that belongs to no chunk. */
    void note(T result) {
        jdbc.update("insert into shared_chunk (work_id, tally) values (?, ?)", workId, json.writeValueAsString(result));
    }

    /** Whether several users have requested a page in the last few seconds. One may only be watching this job. */
    boolean officeIsBusy() {
        return jdbc.one(Boolean.class, """
                select count(*) >= 3 from spring_session
                where last_access_time > 1000 * extract(epoch from now() - interval '5 seconds')""");
    }

    /** Fails if someone has stopped the job, which deletes its chunks. */
    void requireWanted() {
        if (!jdbc.one(Boolean.class, "select exists (select from shared_work where id = ?)", workId)) {
            throw withdrawn();
        }
    }

    static Refusal withdrawn() {
        return new Refusal(
                "It was stopped before its end, and what it had done stands.", "Ask for it again to finish it.");
    }

    long open() {
        return jdbc.one(Long.class, "select count(*) " + OPEN, workId);
    }

    /** In the order in which they were planned or recorded. */
    List<T> results() {
        return jdbc.sql("select tally from shared_chunk where work_id = ? and tally is not null order by id")
                .param(workId)
                .query((row, index) -> json.readValue(row.getString(1), resultType))
                .list();
    }
}
