package org.chordwise.server.internal.web;

import io.javalin.http.HandlerType;
import java.io.IOException;

/** One operation of the API. None exists without saying who may call it. */
record Route(HandlerType method, String path, Access access, Action action) {
    /** Who may call a route. */
    enum Access {
        ANYONE,
        /** A session or a token. */
        USER,
        /** A session alone, so that a leaked token cannot outlive its revocation. */
        SESSION,
        /** An administrator's session. */
        ADMIN
    }

    /** What a route does. */
    @FunctionalInterface
    interface Action {
        void serve(Call call) throws IOException;
    }

    static Route get(String path, Access access, Action action) {
        return new Route(HandlerType.GET, path, access, action);
    }

    static Route post(String path, Access access, Action action) {
        return new Route(HandlerType.POST, path, access, action);
    }

    static Route put(String path, Access access, Action action) {
        return new Route(HandlerType.PUT, path, access, action);
    }

    static Route delete(String path, Access access, Action action) {
        return new Route(HandlerType.DELETE, path, access, action);
    }
}
