-- A released migration is never edited. Times are milliseconds since 1970, and sizes are bytes.

create table options (
    name  text primary key,
    value text not null
);

create table users (
    id       integer primary key autoincrement,
    name     text    not null unique collate nocase,
    password text    not null, -- Argon2id, in the PHC string format
    email    text,
    admin    integer not null,
    disabled integer not null default 0
);

-- Sessions of browsers, and tokens of scripts. Only the SHA-256 of a secret is kept.
create table credentials (
    id      text primary key,
    user_id integer not null references users,
    kind    text    not null,
    digest  text    not null unique,
    label   text    not null,
    created integer not null
);

create table uploads (
    id          text primary key,
    user_id     integer not null references users,
    kind        text    not null,
    name        text    not null,
    stored_name text    not null,
    bytes       integer not null,
    unpacked    integer not null,
    created     integer not null
);
create index uploads_of_user on uploads (user_id);

-- What "chordwise inspect" said of an upload. Its options are parted by spaces.
create table plans (
    id        text primary key,
    upload_id text    not null references uploads on delete cascade,
    options   text    not null,
    state     text    not null,
    report    text,
    error     text,
    bytes     integer not null default 0,
    unique (upload_id, options)
);
create index plans_by_state on plans (state);

create table jobs (
    id             text primary key,
    user_id        integer not null references users,
    upload_id      text    not null references uploads,
    plan_id        text    not null references plans,
    parameters_id  text references uploads,
    preferences_id text references uploads,
    settings       text    not null, -- JSON
    state          text    not null,
    cancelling     integer not null default 0,
    attempts       integer not null default 0,
    report         text, -- the command's JSON
    error          text,
    bytes          integer not null default 0,
    mail_due       integer not null default 0,
    created        integer not null,
    started        integer,
    ended          integer
);
create index jobs_of_user on jobs (user_id);
create index jobs_by_state on jobs (state, user_id);
create index jobs_with_mail_due on jobs (mail_due) where mail_due;
