openapi: 3.0.3
info: {title: Chordwise online solver, version: '1', description: 'Upload a file, submit a job on it, and ask for the job
    until it has ended. x-access says who may call an operation: anyone, a user by token or session, a session alone, or
    an admin by session.'}
servers:
- {url: .}
security:
- token: []
- session: []
paths:
  /api/server:
    get:
      operationId: describeServer
      summary: The server's limits and choices, and who is calling
      security: []
      x-access: anyone
      responses:
        '200':
          description: The description
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Server'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/register:
    post:
      operationId: register
      summary: Make an account, and start a session
      security: []
      x-access: anyone
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Registration'}
      responses:
        '201':
          description: The account, with the cookie
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/login:
    post:
      operationId: logIn
      summary: Start a session
      security: []
      x-access: anyone
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, password]
              properties:
                name: {type: string}
                password: {type: string}
      responses:
        '200':
          description: The account, with the cookie
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/logout:
    post:
      operationId: logOut
      summary: End this session
      security:
      - session: []
      x-access: session
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Refusal'}
  /api/account:
    get:
      operationId: getAccount
      summary: The caller's account
      x-access: user
      responses:
        '200':
          description: The account
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/account/email:
    put:
      operationId: setEmail
      summary: Set where the end of a job is reported
      security:
      - session: []
      x-access: session
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                email: {nullable: true, type: string, description: Null or empty for no mail}
      responses:
        '200':
          description: The account
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/account/password:
    put:
      operationId: setPassword
      summary: Change the password, which ends every session and revokes every token
      security:
      - session: []
      x-access: session
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [current, password]
              properties:
                current: {type: string}
                password: {type: string, minLength: 10}
      responses:
        '200':
          description: The account, with a new cookie
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/tokens:
    get:
      operationId: listTokens
      summary: The caller's tokens
      security:
      - session: []
      x-access: session
      responses:
        '200':
          description: The tokens, without their secrets
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/Token'}
        default: {$ref: '#/components/responses/Refusal'}
    post:
      operationId: createToken
      summary: Make a token for a script
      security:
      - session: []
      x-access: session
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [label]
              properties:
                label: {type: string}
      responses:
        '201':
          description: The token, with its secret
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Token'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/tokens/{id}:
    delete:
      operationId: revokeToken
      summary: Revoke a token
      security:
      - session: []
      x-access: session
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Refusal'}
  /api/files:
    post:
      operationId: upload
      summary: Upload a file, plain or gzipped, as the whole body
      x-access: user
      parameters:
      - name: name
        in: query
        required: true
        description: The name to show
        schema: {type: string, maxLength: 255}
      - name: kind
        in: query
        schema:
          type: string
          enum: [problem, parameters, preferences]
          default: problem
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '201':
          description: The file
          content:
            application/json:
              schema: {$ref: '#/components/schemas/File'}
        default: {$ref: '#/components/responses/Refusal'}
    get:
      operationId: listFiles
      summary: The caller's files, the newest first
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: A page of files
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/File'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/files/{id}:
    get:
      operationId: getFile
      summary: One file
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The file
          content:
            application/json:
              schema: {$ref: '#/components/schemas/File'}
        default: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: deleteFile
      summary: Delete a file that no job uses
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Refusal'}
  /api/files/{id}/content:
    get:
      operationId: downloadFile
      summary: Download a file
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The bytes that were uploaded
          content:
            application/octet-stream:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Refusal'}
  /api/files/{id}/plans:
    post:
      operationId: plan
      summary: Have a file read, and a job with these settings predicted. With {} it tells what the file holds
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Settings'}
      responses:
        '200':
          description: The plan, which may still be waiting
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/plans/{id}:
    get:
      operationId: getPlan
      summary: One plan
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The plan
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/plans/{id}/picture:
    get:
      operationId: getPicture
      summary: The pattern, its fill and its cliques
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The picture
          content:
            image/svg+xml:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Refusal'}
  /api/jobs:
    post:
      operationId: submit
      summary: Queue a job. To run one again, submit its file with other settings
      x-access: user
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, description: The id of a problem}
                settings: {$ref: '#/components/schemas/Settings'}
                parameters: {nullable: true, type: string, description: 'For solve, the id of a parameter file'}
                preferences: {nullable: true, type: string, description: 'For bisect and partition, the id of a file of
                    preferences'}
      responses:
        '201':
          description: The job, which is on the disk by now
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        default: {$ref: '#/components/responses/Refusal'}
    get:
      operationId: listJobs
      summary: The caller's jobs, the newest first
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: A page of jobs
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/Job'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/jobs/{id}:
    get:
      operationId: getJob
      summary: One job
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The job
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        default: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: deleteJob
      summary: Delete a job that is not running, with its results
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Refusal'}
  /api/jobs/{id}/cancel:
    post:
      operationId: cancel
      summary: Cancel a job. A running one keeps the best that it has found
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The job
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/jobs/{id}/lines/{name}:
    get:
      operationId: readLines
      summary: Up to 64 KiB of one of a job's files, even while it grows. Each line of progress is a JSON object
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      - name: name
        in: path
        required: true
        schema:
          type: string
          enum: [log, progress, solution, result]
      - name: from
        in: query
        description: The byte to start at
        schema: {type: integer, format: int64, minimum: 0, default: 0}
      responses:
        '200':
          description: Whole lines
          content:
            application/json:
              schema:
                type: object
                properties:
                  lines:
                    type: array
                    items: {type: string}
                  next: {type: integer, description: The next value of from, format: int64}
                  more: {type: boolean, description: Whether there is more already}
        default: {$ref: '#/components/responses/Refusal'}
  /api/jobs/{id}/downloads/{name}:
    get:
      operationId: download
      summary: Download one of the files that the job's downloads list
      x-access: user
      parameters:
      - {$ref: '#/components/parameters/id'}
      - name: name
        in: path
        required: true
        schema:
          type: string
          enum: [solution, result, report, log, progress]
      responses:
        '200':
          description: The file. The report is JSON, and the result is SDPA's result file
          content:
            text/plain:
              schema: {type: string}
            application/json:
              schema: {type: object}
        default: {$ref: '#/components/responses/Refusal'}
  /api/members:
    get:
      operationId: getMembers
      summary: The machines and their load
      x-access: user
      responses:
        '200':
          description: Their state
          content:
            application/json:
              schema:
                type: object
                properties:
                  machine:
                    type: object
                    properties:
                      cores: {type: integer}
                      loadAverage: {type: number}
                      jobsAtOnce: {type: integer}
                      memoryForJobs: {type: integer, format: int64}
                  cluster:
                    nullable: true
                    type: object
                    description: The last answer. A request starts a new question if that is older than 5 s
                    properties:
                      state:
                        type: string
                        enum: [asking, reached, unreachable]
                      checked: {type: string, format: date-time}
                      error: {type: string}
                      members:
                        type: array
                        items: {type: object, description: As chordwise cluster status --json gives them}
        default: {$ref: '#/components/responses/Refusal'}
  /api/admin/registration:
    put:
      operationId: setRegistration
      summary: Open or close registration
      security:
      - session: []
      x-access: admin
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [open]
              properties:
                open: {type: boolean}
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Refusal'}
  /api/admin/users:
    get:
      operationId: listUsers
      summary: All users
      security:
      - session: []
      x-access: admin
      responses:
        '200':
          description: The users
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/User'}
        default: {$ref: '#/components/responses/Refusal'}
    post:
      operationId: addUser
      summary: Add a user
      security:
      - session: []
      x-access: admin
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Registration'}
      responses:
        '201':
          description: The user
          content:
            application/json:
              schema: {$ref: '#/components/schemas/User'}
        default: {$ref: '#/components/responses/Refusal'}
  /api/admin/users/{name}:
    put:
      operationId: changeUser
      summary: Change another user's rights or password
      security:
      - session: []
      x-access: admin
      parameters:
      - name: name
        in: path
        required: true
        schema: {type: string}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                admin: {type: boolean}
                disabled: {type: boolean}
                password: {type: string, minLength: 10}
      responses:
        '200':
          description: The user
          content:
            application/json:
              schema: {$ref: '#/components/schemas/User'}
        default: {$ref: '#/components/responses/Refusal'}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
    session: {type: apiKey, in: cookie, name: chordwise_session, description: Every request but a GET also needs the account's
        csrfToken in the header X-CSRF-Token}
  parameters:
    id:
      name: id
      in: path
      required: true
      schema: {type: string}
    offset:
      name: offset
      in: query
      schema: {type: integer, minimum: 0, default: 0}
    limit:
      name: limit
      in: query
      schema: {type: integer, minimum: 0, maximum: 500, default: 50}
  responses:
    Refusal:
      description: 400 bad input; 401 no valid token or session; 403 not allowed, or a wrong password; 404 missing, or another
        user's; 409 not in this state; 413 over a limit on size or storage; 429 too often, with Retry-After; 507 the disk
        is full
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: {type: string, description: A sentence for the user}
  schemas:
    Server:
      type: object
      properties:
        registration:
          type: string
          enum: [setup, open, closed]
        mail: {type: boolean}
        cluster: {type: boolean}
        mostMembers: {type: integer}
        limits:
          type: object
          properties:
            uploadBytes: {type: integer, format: int64}
            unpackedBytes: {type: integer, format: int64}
            storageBytes: {type: integer, format: int64}
            requestsPerMinute: {type: integer}
            jobSeconds: {type: number}
        methods:
          type: array
          items: {type: string}
        precisions:
          type: array
          items: {type: string}
        formats:
          type: array
          items: {type: string}
        account:
          nullable: true
          type: object
          allOf:
          - {$ref: '#/components/schemas/Account'}
    Registration:
      type: object
      required: [name, password]
      properties:
        name: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,39}$'}
        password: {type: string, minLength: 10}
        email: {nullable: true, type: string}
        setupCode: {type: string, description: 'For the first account, from the link that the server printed'}
    User:
      type: object
      properties:
        name: {type: string}
        email: {nullable: true, type: string}
        admin: {type: boolean}
        disabled: {type: boolean}
    Account:
      allOf:
      - {$ref: '#/components/schemas/User'}
      - type: object
        properties:
          storageUsed: {type: integer, description: In bytes, format: int64}
          csrfToken: {nullable: true, type: string, description: For the header X-CSRF-Token}
    Token:
      type: object
      properties:
        id: {type: string}
        label: {type: string}
        created: {type: string, format: date-time}
        token: {type: string, description: 'The secret, which is given only once'}
    File:
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        kind:
          type: string
          enum: [problem, parameters, preferences]
        bytes: {type: integer, format: int64}
        unpackedBytes: {type: integer, format: int64}
        created: {type: string, format: date-time}
    Settings:
      type: object
      description: Each has the meaning and the default of the option of the command line. One that the task does not take
        is refused
      properties:
        task:
          type: string
          enum: [solve, maxcut, qubo, theta, bisect, partition]
          default: solve
        exact: {type: boolean, description: 'For maxcut, qubo, theta and bisect'}
        method: {type: string, description: One of the server's methods}
        precision: {type: string, description: One of the server's precisions}
        tolerance: {type: number}
        timeLimit: {type: number, description: In seconds}
        iterationLimit: {type: integer}
        memoryLimit: {type: integer, description: 'In MB, in place of the prediction'}
        members: {type: integer}
        parts: {type: integer, description: For maxcut and partition}
        format: {type: string, description: One of the server's formats of graphs}
        clique: {type: boolean, description: For theta}
        maximize: {type: boolean, description: For qubo}
        partial: {type: boolean, description: For solve. It leaves out the SDPA result file}
    Fault:
      type: object
      properties:
        message: {type: string}
        line: {nullable: true, type: integer, description: 'Where the file is at fault, from 1', format: int64}
        text: {nullable: true, type: string, description: The start of that line}
    Plan:
      type: object
      properties:
        id: {type: string}
        state:
          type: string
          enum: [waiting, finished, failed]
        hasPicture: {type: boolean}
        report: {nullable: true, type: object, description: The JSON of chordwise inspect}
        error:
          nullable: true
          type: object
          allOf:
          - {$ref: '#/components/schemas/Fault'}
    Job:
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        state:
          type: string
          description: A finished job's report has its status, which may be a limit or a numerical failure
          enum: [waiting, running, finished, failed, cancelled]
        cancelling: {type: boolean}
        file: {type: string}
        plan: {type: string}
        parameters: {nullable: true, type: string}
        preferences: {nullable: true, type: string}
        settings: {$ref: '#/components/schemas/Settings'}
        attempts: {type: integer, description: How often it was started}
        bytes: {type: integer, description: The size of its files, format: int64}
        created: {type: string, format: date-time}
        started: {nullable: true, type: string, format: date-time}
        ended: {nullable: true, type: string, format: date-time}
        report: {nullable: true, type: object, description: The JSON of the task's command}
        error:
          nullable: true
          type: object
          allOf:
          - {$ref: '#/components/schemas/Fault'}
        downloads:
          type: array
          items: {type: string}
