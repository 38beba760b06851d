package org.ratebook.office.platform.mail;

import java.util.function.LongFunction;

/** Makes one kind of attachment at sending time, which keeps rendering out of bill runs and files out of the outbox. */
public interface AttachmentSource {
    String kind();

    byte[] render(String reference);

    /** A kind whose references are ids. */
    static AttachmentSource byId(String kind, LongFunction<byte[]> render) {
        return new AttachmentSource() {
            @Override
            public String kind() {
                return kind;
            }

            @Override
            public byte[] render(String reference) {
                return render.apply(Long.parseLong(reference));
            }
        };
    }
}
