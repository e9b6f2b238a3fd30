CREATE TABLE users (id INTEGER PRIMARY KEY, username TEXT, password TEXT, remember_token TEXT);
CREATE TABLE authors (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT);
CREATE TABLE books (id INTEGER PRIMARY KEY AUTOINCREMENT, title TEXT, author_id INTEGER, notes TEXT, cover TEXT, stamp INTEGER);
CREATE TABLE sessions (id TEXT PRIMARY KEY, user_id INTEGER, ip_address TEXT, user_agent TEXT, payload TEXT, last_activity INTEGER);
INSERT INTO users VALUES (1, 'ann', '$2y$04$3.qkRQKvE9zrS1oeMHI/HOME958ZqbiaZRpHY2TbI/zBZOwKLDBSu', NULL); -- The password is "secret".
