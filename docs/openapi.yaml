openapi: 3.0.3
info:
  title: tariffweb
  version: '1'
paths:
  /api/v1/account-imports/:
    post:
      operationId: account_imports_create
      description: A table with the columns account, name, class, plan, start, address,
        city, state and zip. Give billing_start too, if an earlier system billed them.
        Either every row is opened or none is.
      summary: Import accounts
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - account-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportAccountsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportAccountsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportAccountsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountsOpened'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/:
    get:
      operationId: accounts_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: customer_class
        schema:
          type: string
          x-spec-enum-id: 00fdc0a80c594982
          title: Class
          enum:
          - business
          - carrier
          - residential
        description: |-
          * `business` - Business
          * `residential` - Residential
          * `carrier` - Carrier
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Name, account or telephone number
      - in: query
        name: tariff
        schema:
          type: string
        description: Tariff
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAccountList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: accounts_create
      description: Lists one kind of record, and shows each.
      summary: Open an account
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OpenAccountRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/OpenAccountRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OpenAccountRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/:
    get:
      operationId: accounts_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: key
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9._\-]{0,29}$
        required: true
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/accelerate/:
    post:
      operationId: accounts_accelerate_create
      summary: Call the rest of the term due
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/accelerate/quote/:
    post:
      operationId: accounts_accelerate_quote_create
      summary: 'Quote: Call the rest of the term due'
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/adjustments/:
    post:
      operationId: accounts_adjustments_create
      description: It goes on the next bill. Above the company's limit, a supervisor
        approves it first.
      summary: Give a credit or make an adjustment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdjustRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AdjustRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AdjustRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adjustment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/advances/:
    post:
      operationId: accounts_advances_create
      summary: Take an advance payment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TakeAdvanceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/TakeAdvanceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TakeAdvanceRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/arrangements/:
    post:
      operationId: accounts_arrangements_create
      description: While it is kept, no notice is drafted and nothing is cut for nonpayment.
      summary: Make a payment arrangement
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ArrangePaymentRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ArrangePaymentRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ArrangePaymentRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Arrangement'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/audits/:
    post:
      operationId: accounts_audits_create
      summary: Ask for a PIU audit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RequestAuditRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RequestAuditRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RequestAuditRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Audit'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/best-plan/:
    get:
      operationId: accounts_best_plan_retrieve
      description: 'Recent calls on each plan open to the account: a month''s cost,
        cheapest first.'
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanComparison'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/bill-addresses/:
    post:
      operationId: accounts_bill_addresses_create
      description: Every bill goes there too, without its call detail. A notice is
        written to the account's own address.
      summary: Add an address for bills
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddBillAddressRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AddBillAddressRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AddBillAddressRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BillAddress'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/cancel-drafts/:
    post:
      operationId: accounts_cancel_drafts_create
      summary: Cancel drafts
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CancelDraftsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CancelDraftsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CancelDraftsRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftAuthority'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/change-plan/:
    post:
      operationId: accounts_change_plan_create
      description: Nothing happens until the quote is confirmed. On another tariff's
        plan, the account keeps its balance and history. A plan of another state or
        time zone needs the new address.
      summary: Change the plan or term
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangePlanRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangePlanRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangePlanRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/change-plan/quote/:
    post:
      operationId: accounts_change_plan_quote_create
      description: Nothing happens until the quote is confirmed. On another tariff's
        plan, the account keeps its balance and history. A plan of another state or
        time zone needs the new address.
      summary: 'Quote: Change the plan or term'
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangePlanRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangePlanRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangePlanRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/check-caller/:
    post:
      operationId: accounts_check_caller_create
      description: A caller may hear call detail only after giving the account's password,
        unprompted by any hint (47 CFR 64.2010). Failing that, call back, or send
        a copy of the bill. Each look is logged.
      summary: Show call detail
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckCallerRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CheckCallerRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CheckCallerRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CallerCheck'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/circuits/:
    post:
      operationId: accounts_circuits_create
      description: Add an expedite or design change as a one-time charge.
      summary: Order a circuit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrderCircuitRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/OrderCircuitRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OrderCircuitRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Service'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/close/:
    post:
      operationId: accounts_close_create
      description: Nothing happens until the quote is confirmed. The final invoice
        follows the last day. This replaces any closing recorded already, or a later
        disconnection; before service starts, it cancels the order.
      summary: Close the account
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseAccountRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CloseAccountRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CloseAccountRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/close/quote/:
    post:
      operationId: accounts_close_quote_create
      description: Nothing happens until the quote is confirmed. The final invoice
        follows the last day. This replaces any closing recorded already, or a later
        disconnection; before service starts, it cancels the order.
      summary: 'Quote: Close the account'
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseAccountRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CloseAccountRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CloseAccountRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/codes/:
    post:
      operationId: accounts_codes_create
      description: Bills sum the calls of each code that the customer's callers dial.
      summary: Name an account code
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameAccountCodeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/NameAccountCodeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NameAccountCodeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountCode'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/complaints/:
    post:
      operationId: accounts_complaints_create
      summary: Record a complaint
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RecordComplaintRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RecordComplaintRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RecordComplaintRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Complaint'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/contacts/:
    post:
      operationId: accounts_contacts_create
      description: If they may act for the account, a notice is written to its address.
      summary: Add a contact
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddContactRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AddContactRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AddContactRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contact'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/cut-off/:
    post:
      operationId: accounts_cut_off_create
      description: The rules are checked now, and again at the moment of the cut.
      summary: Suspend or disconnect
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CutOffRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CutOffRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CutOffRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ServiceAction'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/cut-off/check/:
    post:
      operationId: accounts_cut_off_check_create
      summary: 'Quote: May service be cut?'
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckCutOffRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CheckCutOffRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CheckCutOffRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verdict'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/debit-once/:
    post:
      operationId: accounts_debit_once_create
      description: It goes in the next file, and is posted when it settles. Leave
        the numbers empty to use the standing authority's bank account.
      summary: Debit one payment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PayOnceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/PayOnceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PayOnceRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Debit'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/deposit-demands/:
    post:
      operationId: accounts_deposit_demands_create
      description: 'Writes the letter. Mail it today: the time to pay runs from now.'
      summary: Ask for a deposit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DemandDepositRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/DemandDepositRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DemandDepositRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DepositDemand'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/deposits/:
    post:
      operationId: accounts_deposits_create
      summary: Take a deposit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TakeDepositRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/TakeDepositRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TakeDepositRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DepositEntry'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/details/:
    post:
      operationId: accounts_details_create
      description: A change of postal or e-mail address writes a notice to the old
        address. Mail it today; it is under Letters.
      summary: Edit details
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeDetailsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangeDetailsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeDetailsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/factors/:
    post:
      operationId: accounts_factors_create
      summary: Record a factor report
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportFactorRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ReportFactorRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReportFactorRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Factor'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/interconnections/:
    post:
      operationId: accounts_interconnections_create
      description: What is left empty stays as it is.
      summary: Set the wire center and billing percentage
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetInterconnectionRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SetInterconnectionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SetInterconnectionRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Interconnection'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/join-master/:
    post:
      operationId: accounts_join_master_create
      description: This account takes the master's plan and term, and its usage counts
        toward the master's commitment.
      summary: Join a master account
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JoinMasterRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/JoinMasterRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/JoinMasterRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/joint-users/:
    post:
      operationId: accounts_joint_users_create
      description: Each gets a bill of its own for its share. The customer stays liable
        for the whole.
      summary: Set a joint user's share
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetJointUserRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SetJointUserRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SetJointUserRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JointUser'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/move-start/:
    post:
      operationId: accounts_move_start_create
      description: The term, numbers and features that began with it move too. The
        next bill puts right whatever was billed.
      summary: Move the start of service
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoveStartRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/MoveStartRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MoveStartRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/negotiated-rates/:
    post:
      operationId: accounts_negotiated_rates_create
      description: It replaces the plan's intrastate rates. Calls already stored are
        repriced.
      summary: Set a negotiated rate
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NegotiateRateRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/NegotiateRateRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NegotiateRateRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NegotiatedRate'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/notes/:
    post:
      operationId: accounts_notes_create
      summary: Add a note
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddAccountNoteRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AddAccountNoteRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AddAccountNoteRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountNote'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/notices/:
    post:
      operationId: accounts_notices_create
      summary: Draft a disconnection notice
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DraftNoticeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/DraftNoticeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DraftNoticeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Notice'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/numbers/:
    post:
      operationId: accounts_numbers_create
      summary: Add a number
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssignNumberRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AssignNumberRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AssignNumberRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Number'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/options/:
    post:
      operationId: accounts_options_create
      summary: Change contract options
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeOptionsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangeOptionsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeOptionsRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/orders/:
    post:
      operationId: accounts_orders_create
      summary: Add a one-time charge
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrderWorkRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/OrderWorkRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OrderWorkRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/outages/:
    post:
      operationId: accounts_outages_create
      description: For an outage that was not the customer's fault, maintenance or
        force majeure.
      summary: Report an outage
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreditOutageRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CreditOutageRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CreditOutageRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outage'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/overpayments/:
    post:
      operationId: accounts_overpayments_create
      description: For an overpayment that our billing error caused. Credit the error
        first.
      summary: Refund an overpayment, with interest
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefundOverpaymentRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RefundOverpaymentRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RefundOverpaymentRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/password/:
    post:
      operationId: accounts_password_create
      description: Personal or account facts, such as an address or a balance, prove
        nothing.
      summary: Set the caller's password
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetPasswordRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SetPasswordRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SetPasswordRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PasswordSet'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/payments/:
    post:
      operationId: accounts_payments_create
      summary: Take a payment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TakePaymentRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/TakePaymentRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TakePaymentRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/portal-codes/:
    post:
      operationId: accounts_portal_codes_create
      description: It makes a new login, or replaces a forgotten password. It goes
        only to an address that has been on file for 30 days. Never read one out to
        a caller.
      summary: Send a code for online access
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendCodeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SendCodeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SendCodeRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PortalCode'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/promotions/:
    post:
      operationId: accounts_promotions_create
      description: Regulatory staff enter promotions in the admin.
      summary: Apply a promotion
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnrolRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/EnrolRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EnrolRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Enrolment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/refunds/:
    post:
      operationId: accounts_refunds_create
      summary: Refund a credit balance
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefundRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RefundRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RefundRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/rerate/:
    post:
      operationId: accounts_rerate_create
      description: Prices them by the tariff and contract as they now stand. Only
        a difference is billed.
      summary: Re-rate calls
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RerateRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RerateRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RerateRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Rerating'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/restore/:
    post:
      operationId: accounts_restore_create
      summary: Restore service
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RestoreRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RestoreRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RestoreRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ServiceAction'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/return-deposit/:
    post:
      operationId: accounts_return_deposit_create
      description: Its interest is credited to the account.
      summary: Return the deposit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturnDepositRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ReturnDepositRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReturnDepositRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DepositEntry'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/services/:
    post:
      operationId: accounts_services_create
      summary: Add a feature
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StartServiceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/StartServiceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/StartServiceRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Service'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/standing/:
    get:
      operationId: accounts_standing_retrieve
      description: The account's balance, what waits for its next bill, and its commitments.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Standing'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/start-debits/:
    post:
      operationId: accounts_start_debits_create
      description: 'Each bill is then debited on the day that it gives. This replaces
        any standing authority. Send the customer the letter that it leaves on the
        account: it is their copy.'
      summary: Start bank debits
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GiveAuthorityRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/GiveAuthorityRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/GiveAuthorityRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/start-drafts/:
    post:
      operationId: accounts_start_drafts_create
      summary: Start bank or card drafts
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuthoriseDraftsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AuthoriseDraftsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AuthoriseDraftsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftAuthority'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/stop-debits/:
    post:
      operationId: accounts_stop_debits_create
      description: It holds at once. Only a debit that is in a file already still
        settles.
      summary: Stop bank debits
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RevokeAuthorityRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RevokeAuthorityRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RevokeAuthorityRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/stop-renewal/:
    post:
      operationId: accounts_stop_renewal_create
      description: Service goes on month to month, at non-term rates, after the first
        term that this notice is in time for.
      summary: Stop the renewal
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StopRenewalRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/StopRenewalRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/StopRenewalRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/tax-exemptions/:
    post:
      operationId: accounts_tax_exemptions_create
      summary: Record a tax exemption
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExemptFromTaxRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ExemptFromTaxRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ExemptFromTaxRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TaxExemption'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/timeline/:
    get:
      operationId: accounts_timeline_list
      description: Everything that has happened on the account, newest first.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TimelineEntry'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/undo-disconnection/:
    post:
      operationId: accounts_undo_disconnection_create
      description: The account goes on as if it had never been disconnected, and its
        monthly charges run for the days since. If service was really off, report
        those days as an outage.
      summary: Undo a disconnection keyed in error
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UndoDisconnectionRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/UndoDisconnectionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UndoDisconnectionRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Undoing'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/withdraw-closing/:
    post:
      operationId: accounts_withdraw_closing_create
      description: Service goes on as if it had never been recorded, with whatever
        it set aside. Any charge for leaving is dropped, or credited on the next bill.
        A deposit that went to the final bill is held again, unless some of it has
        been refunded.
      summary: Withdraw the closing
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawClosingRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/WithdrawClosingRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/WithdrawClosingRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/accounts/{key}/write-offs/:
    post:
      operationId: accounts_write_offs_create
      summary: Write off a debt
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WriteOffRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/WriteOffRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/WriteOffRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/activity/:
    get:
      operationId: activity_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - in: query
        name: action
        schema:
          type: string
        description: Action
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: Through
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: user
        schema:
          type: string
        description: User
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - activity
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedActivityList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/adjustments/:
    get:
      operationId: adjustments_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: Through
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: e9436f319d54eebe
          enum:
          - approved
          - pending
          - rejected
        description: |-
          * `pending` - Pending
          * `approved` - Approved
          * `rejected` - Rejected
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - adjustments
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAdjustmentList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/adjustments/{key}/decide/:
    post:
      operationId: adjustments_decide_create
      summary: Decide an adjustment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - adjustments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideAdjustmentRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/DecideAdjustmentRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DecideAdjustmentRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adjustment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/adjustments/{id}/:
    get:
      operationId: adjustments_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - adjustments
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adjustment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/approvals/:
    get:
      operationId: approvals_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 0647df0f83b1f65f
          enum:
          - approved
          - pending
          - rejected
          - withdrawn
          - within_limit
        description: |-
          * `within_limit` - Within Limit
          * `pending` - Pending
          * `approved` - Approved
          * `rejected` - Rejected
          * `withdrawn` - Withdrawn
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - approvals
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedApprovalList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/approvals/{key}/decide/:
    post:
      operationId: approvals_decide_create
      summary: Decide a request
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideRequestRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/DecideRequestRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DecideRequestRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/approvals/{key}/withdraw/:
    post:
      operationId: approvals_withdraw_create
      summary: Withdraw the request
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - approvals
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/approvals/{id}/:
    get:
      operationId: approvals_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - approvals
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/area-codes/import/:
    post:
      operationId: area_codes_import_create
      description: NANPA's NPA report, as published. It tells which state a number
        is in.
      summary: Import area codes
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - area-codes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportAreaCodesRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportAreaCodesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportAreaCodesRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AreaCodeReport'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/arrangements/:
    get:
      operationId: arrangements_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - arrangements
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedArrangementList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/audits/{key}/close/:
    post:
      operationId: audits_close_create
      summary: Record an audit's data
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - audits
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseAuditRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CloseAuditRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CloseAuditRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Audit'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bank-account-imports/:
    post:
      operationId: bank_account_imports_create
      description: 'Authorities that customers gave before: a table with the columns
        account, routing, bank_account, type and authorized_date. They are debited
        from their next bills.'
      summary: Import bank accounts
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bank-account-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportBankAccountsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportBankAccountsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportBankAccountsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankAccountImport'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bank-items/:
    get:
      operationId: bank_items_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 41785d247d06d681
          enum:
          - check
          - correction
          - returned_credit
          - returned_debit
        description: |-
          * `check` - Lockbox check
          * `returned_debit` - Returned debit
          * `returned_credit` - Returned credit
          * `correction` - Notice of change
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: payer
        schema:
          type: string
        description: Payer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 01223c7c12bfc266
          enum:
          - dismissed
          - posted
          - unmatched
        description: |-
          * `unmatched` - Unmatched
          * `posted` - Posted
          * `dismissed` - Dismissed
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bank-items
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBankItemList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bank-items/{key}/dismiss/:
    post:
      operationId: bank_items_dismiss_create
      description: For what is not ours to post. Nothing enters the ledger.
      summary: Dismiss it
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bank-items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DismissBankItemRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/DismissBankItemRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DismissBankItemRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankItem'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bank-items/{key}/match/:
    post:
      operationId: bank_items_match_create
      summary: Match it to an account
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bank-items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MatchBankItemRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/MatchBankItemRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MatchBankItemRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankItem'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bank-items/{id}/:
    get:
      operationId: bank_items_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - bank-items
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankItem'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bank-items/import/:
    post:
      operationId: bank_items_import_create
      description: A BAI lockbox file posts checks; a NACHA returns file reverses
        payments, and acts on each return's code. The same file twice posts once.
      summary: Import a bank file
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bank-items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportBankFileRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportBankFileRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportBankFileRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankImport'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bill-addresses/{key}/remove/:
    post:
      operationId: bill_addresses_remove_create
      summary: Stop sending bills there
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bill-addresses
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BillAddress'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bill-run-items/:
    get:
      operationId: bill_run_items_list
      description: Lists one kind of record.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: is_unusual
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: run
        schema:
          type: number
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: d3d95c8bceeadf01
          enum:
          - billed
          - kept
          - nothing_due
          - set_aside
          - to_void
          - voided
          - waiting
        description: |-
          * `waiting` - Waiting
          * `billed` - Billed
          * `nothing_due` - Nothing due
          * `set_aside` - Set aside
          * `to_void` - To void
          * `voided` - Voided
          * `kept` - Not voided
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bill-run-items
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBillRunItemList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bill-runs/:
    get:
      operationId: bill_runs_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: is_preview
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 42bf120073247f15
          enum:
          - done
          - failed
          - running
          - waiting
        description: |-
          * `waiting` - Waiting
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bill-runs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBillRunList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: bill_runs_create
      description: Lists one kind of record, and shows each.
      summary: Start a bill run
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bill-runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StartBillRunRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/StartBillRunRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/StartBillRunRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BillRun'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bill-runs/{key}/release-mail/:
    post:
      operationId: bill_runs_release_mail_create
      description: Its e-mail goes now, and the next print batch takes the rest. Each
        bill falls due as much later as it was held.
      summary: Release the mail
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bill-runs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BillRun'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bill-runs/{key}/void/:
    post:
      operationId: bill_runs_void_create
      description: Each of its invoices is mirrored by a credit note, and the books
        are as if it had never been. Mail that has not gone never goes; customers
        who had a bill are sent its note.
      summary: Void the run
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - bill-runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VoidBillRunRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/VoidBillRunRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/VoidBillRunRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BillRun'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/bill-runs/{id}/:
    get:
      operationId: bill_runs_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - bill-runs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BillRun'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/call-detail-looks/:
    get:
      operationId: call_detail_looks_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - call-detail-looks
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLookList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/calls/:
    get:
      operationId: calls_list
      description: For a list of calls in the API, where no caller is on the line.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - in: query
        name: call_import
        schema:
          type: number
      - in: query
        name: call_type
        schema:
          type: string
          x-spec-enum-id: c2a563f874f1b14f
          nullable: true
          enum:
          - access
          - card
          - conference
          - directory
          - operator
          - outbound
          - toll_free
        description: |-
          Type

          * `outbound` - Outbound
          * `toll_free` - Toll-free
          * `card` - Calling card
          * `directory` - Directory assistance
          * `operator` - Operator
          * `conference` - Conference
          * `access` - Access
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: Through
      - in: query
        name: number
        schema:
          type: string
        description: Telephone number
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: reason
        schema:
          type: string
        description: Reason
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 3c737cb08818c6e7
          enum:
          - held
          - not_billable
          - rated
        description: |-
          Status

          * `rated` - Rated
          * `not_billable` - Not billable
          * `held` - Held
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - calls
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCallList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/calls/{key}/:
    get:
      operationId: calls_retrieve
      description: One call, with why it cost what it did.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        description: The call's id.
        required: true
      tags:
      - calls
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExplainedCall'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/changes/:
    get:
      operationId: changes_list
      description: The changes to one kind of record, newest first.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          default: tariffs.revision
        description: Like accounts.account.
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: record
        schema:
          type: string
        description: One record's id.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - changes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/comparisons/:
    get:
      operationId: comparisons_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - comparisons
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComparisonList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: comparisons_create
      description: Lists one kind of record, and shows each.
      summary: Compare with old bills
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - comparisons
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompareBillsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CompareBillsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CompareBillsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/comparisons/{id}/:
    get:
      operationId: comparisons_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - comparisons
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/complaints/:
    get:
      operationId: complaints_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: is_open
        schema:
          type: boolean
        description: Open
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - complaints
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComplaintList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/complaints/{key}/status/:
    post:
      operationId: complaints_status_create
      summary: Send a complaint's status
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - complaints
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateComplaintRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/UpdateComplaintRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UpdateComplaintRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Complaint'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/complaints/{id}/:
    get:
      operationId: complaints_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - complaints
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Complaint'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/complaints/register/{key}/:
    get:
      operationId: complaints_register_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - complaints
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/contact-imports/:
    post:
      operationId: contact_imports_create
      description: A table with the columns account and name, and perhaps phone, email
        and may_act. Either every row is loaded or none is.
      summary: Load contacts
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - contact-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportContactsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportContactsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportContactsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Loaded'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/contacts/{key}/details/:
    post:
      operationId: contacts_details_create
      summary: Edit the contact
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - contacts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeContactRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangeContactRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeContactRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contact'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/contacts/{key}/remove/:
    post:
      operationId: contacts_remove_create
      description: They may no longer act for the account.
      summary: Remove the contact
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - contacts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contact'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/contracts/{key}/move/:
    post:
      operationId: contracts_move_create
      description: Its charges are worked out again for the new day.
      summary: Move the change
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoveChangeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/MoveChangeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MoveChangeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/contracts/{key}/withdraw/:
    post:
      operationId: contracts_withdraw_create
      description: The terms before it go on. Its charges are dropped, or credited
        on the next bill.
      summary: Withdraw the change
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawChangeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/WithdrawChangeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/WithdrawChangeRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debit-authorities/:
    get:
      operationId: debit_authorities_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: has_ended
        schema:
          type: boolean
        description: Ended
      - in: query
        name: is_single
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - debit-authorities
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAuthorityList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debit-authorities/{id}/:
    get:
      operationId: debit_authorities_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - debit-authorities
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debit-files/:
    get:
      operationId: debit_files_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - debit-files
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDebitFileList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debit-files/{key}/download/:
    get:
      operationId: debit_files_download_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - debit-files
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/plain:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debit-files/{key}/sent/:
    post:
      operationId: debit_files_sent_create
      description: Nobody can download it after this, so nobody can send it a second
        time.
      summary: Record it as sent
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - debit-files
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DebitFile'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debit-files/{key}/withdraw/:
    post:
      operationId: debit_files_withdraw_create
      description: Its debits go in the next file, and any payments that it posted
        count as never made. If the bank does act on this one, its customers are debited
        twice.
      summary: Withdraw the file
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - debit-files
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawFileRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/WithdrawFileRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/WithdrawFileRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DebitFile'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debit-files/{id}/:
    get:
      operationId: debit_files_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - debit-files
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DebitFile'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debit-files/make/:
    post:
      operationId: debit_files_make_create
      description: Each debit is for what was announced, less what has been paid or
        disputed since. Download the file, and send it to the bank once.
      summary: Make today's debit file
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - debit-files
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MadeFile'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debits/:
    get:
      operationId: debits_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: file
        schema:
          type: number
        description: File
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: c66f848f400c650f
          enum:
          - bill
          - fee
          - prenote
          - retry
          - single
        description: |-
          * `bill` - Bill
          * `single` - One payment
          * `retry` - Retry
          * `fee` - Return fee
          * `prenote` - Prenote
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: Through
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 1dc3fc81608391a2
          enum:
          - cancelled
          - in_file
          - returned
          - scheduled
          - settled
        description: |-
          * `scheduled` - Scheduled
          * `in_file` - On its way
          * `settled` - Settled
          * `returned` - Returned
          * `cancelled` - Cancelled
      - in: query
        name: trace
        schema:
          type: string
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - debits
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDebitList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debits/{key}/cancel/:
    post:
      operationId: debits_cancel_create
      description: The amount is still owed, and a standing authority goes on with
        the next bill.
      summary: Cancel the debit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - debits
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CancelDebitRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CancelDebitRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CancelDebitRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Debit'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debits/{key}/retry/:
    post:
      operationId: debits_retry_create
      description: For the same amount, in the next file. A debit may be retried twice.
      summary: Retry the debit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - debits
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Debit'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/debits/{id}/:
    get:
      operationId: debits_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - debits
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Debit'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/deposit-demands/:
    get:
      operationId: deposit_demands_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - deposit-demands
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDepositDemandList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/deposits/:
    get:
      operationId: deposits_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - deposits
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDepositEntryList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/deposits/{key}/bounce/:
    post:
      operationId: deposits_bounce_create
      description: The deposit is reversed, earns no interest, and is owed again.
        The tariff's returned-check charge goes on the next bill.
      summary: Record that a deposit's check bounced
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - deposits
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BounceDepositRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/BounceDepositRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BounceDepositRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DepositEntry'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/deposits/{key}/duplicate/:
    post:
      operationId: deposits_duplicate_create
      description: For a customer who has lost the first. It goes under Letters.
      summary: Issue a duplicate receipt
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - deposits
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Letter'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/deposits/{key}/outcome/:
    post:
      operationId: deposits_outcome_create
      summary: Record what became of a refund
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - deposits
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FollowRefundRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/FollowRefundRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FollowRefundRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DepositEntry'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/dispute-notes/{key}/file/:
    get:
      operationId: dispute_notes_file_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - dispute-notes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/disputes/:
    get:
      operationId: disputes_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 242e7c9f44ccf49f
          enum:
          - denied
          - open
          - partly_upheld
          - upheld
        description: |-
          * `open` - Open
          * `upheld` - Upheld
          * `partly_upheld` - Partly upheld
          * `denied` - Denied
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - disputes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDisputeList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/disputes/{key}/notes/:
    post:
      operationId: disputes_notes_create
      summary: Add a note
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - disputes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddNoteRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AddNoteRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AddNoteRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Note'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/disputes/{key}/resolve/:
    post:
      operationId: disputes_resolve_create
      summary: Decide the dispute
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - disputes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResolveDisputeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ResolveDisputeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ResolveDisputeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/disputes/{id}/:
    get:
      operationId: disputes_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - disputes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/drafts/:
    get:
      operationId: drafts_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: is_due
        schema:
          type: boolean
        description: Still to collect
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - drafts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDraftList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/drafts/{key}/collect/:
    post:
      operationId: drafts_collect_create
      summary: Record a draft as collected
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CollectDraftRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CollectDraftRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CollectDraftRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/drafts/{id}/:
    get:
      operationId: drafts_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - drafts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/exemption-imports/:
    post:
      operationId: exemption_imports_create
      description: A table with the columns account and certificate, and perhaps level,
        tax_name, first_date and last_date. Either every row is loaded or none is.
      summary: Load exemptions
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - exemption-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportExemptionsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportExemptionsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportExemptionsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Loaded'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/factors/{key}/review/:
    post:
      operationId: factors_review_create
      summary: Review a factor
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - factors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReviewFactorRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ReviewFactorRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReviewFactorRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Factor'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/held-calls/:
    get:
      operationId: held_calls_list
      description: Lists one kind of record.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - held-calls
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedHeldCauseList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/held-calls/rate/:
    post:
      operationId: held_calls_rate_create
      description: 'Mend the cause first: open the account, assign the number or add
        the rate.'
      summary: Rate held calls again
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - held-calls
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RateHeldCallsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RateHeldCallsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RateHeldCallsRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcomes'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/held-calls/release/:
    post:
      operationId: held_calls_release_create
      description: Calls that are held for this doubt are billed as they were read.
      summary: Release held calls
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - held-calls
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReleaseHeldCallsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ReleaseHeldCallsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReleaseHeldCallsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcomes'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/held-calls/write-off/:
    post:
      operationId: held_calls_write_off_create
      description: Every call held for this cause becomes not billable, for good.
      summary: Write off held calls
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - held-calls
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WriteOffHeldCallsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/WriteOffHeldCallsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/WriteOffHeldCallsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcomes'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/imports/:
    get:
      operationId: imports_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
        description: File
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 4c986d52559786f1
          enum:
          - backed_out
          - done
          - failed
          - running
          - waiting
        description: |-
          * `waiting` - Waiting
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
          * `backed_out` - Backed out
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - imports
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedImportList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: imports_create
      description: Lists one kind of record, and shows each.
      summary: Import calls
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UploadCallsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/UploadCallsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadCallsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/imports/{key}/back-out/:
    post:
      operationId: imports_back_out_create
      description: Removes every call that it stored, if none of them has been billed.
      summary: Back out the import
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BackOutImportRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/BackOutImportRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BackOutImportRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Removal'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/imports/{key}/rejected/:
    get:
      operationId: imports_rejected_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - imports
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/imports/{id}/:
    get:
      operationId: imports_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - imports
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoice-lines/{key}/credit/:
    post:
      operationId: invoice_lines_credit_create
      description: Issues a credit note for the amount, less any discount that it
        had, and its taxes. Above the company's limit, a supervisor approves it first.
      summary: Credit a line
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - invoice-lines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreditLineRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CreditLineRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CreditLineRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adjustment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoice-lines/{key}/records/:
    get:
      operationId: invoice_lines_records_list
      description: The access records behind one line.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - invoice-lines
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCallList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/:
    get:
      operationId: invoices_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: e25ebd97166a0e1c
          enum:
          - bill
          - credit_note
          - final
          - open_item
          - supplementary
        description: |-
          * `bill` - Invoice
          * `final` - Final invoice
          * `supplementary` - Supplementary invoice
          * `credit_note` - Credit note
          * `open_item` - Open item
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: Through
      - in: query
        name: number
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - invoices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInvoiceList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/:
    get:
      operationId: invoices_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: key
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - invoices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvoiceDetail'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/cancel/:
    post:
      operationId: invoices_cancel_create
      description: A credit note undoes it in full. Put right what was wrong; the
        next bill run then issues its replacement, which keeps its payments, disputes
        and due date.
      summary: Cancel the invoice
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - invoices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CancelInvoiceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CancelInvoiceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CancelInvoiceRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invoice'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/copies/:
    post:
      operationId: invoices_copies_create
      description: The tariff's fee for a copy, if it has one, goes on the next bill.
        Call detail is included only when it goes to an address that has been on file
        for 30 days.
      summary: Send a copy
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - invoices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendCopyRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SendCopyRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SendCopyRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/csv/:
    get:
      operationId: invoices_csv_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - invoices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/disputes/:
    post:
      operationId: invoices_disputes_create
      description: The amount, with its taxes, is held from late charges and collection.
      summary: Open a dispute
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - invoices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OpenDisputeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/OpenDisputeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OpenDisputeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/due-date/:
    post:
      operationId: invoices_due_date_create
      summary: Change the due date
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - invoices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeDueDateRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangeDueDateRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeDueDateRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DueDateChange'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/joint-bills/:
    get:
      operationId: invoices_joint_bills_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - invoices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/pdf/:
    get:
      operationId: invoices_pdf_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - invoices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/invoices/{key}/xlsx/:
    get:
      operationId: invoices_xlsx_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - invoices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/jobs/:
    get:
      operationId: jobs_list
      description: Your own, for a day after each has finished.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - jobs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedJobList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/jobs/{id}/:
    get:
      operationId: jobs_retrieve
      description: Your own, for a day after each has finished.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/jobs/{id}/result/:
    get:
      operationId: jobs_result_retrieve
      description: What the route would have answered, with that answer's status and
        type.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/ledger-codes/:
    get:
      operationId: ledger_codes_list
      description: Lists one kind of record.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - ledger-codes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLedgerCodeList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: ledger_codes_create
      description: Lists one kind of record.
      summary: Set a ledger code
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - ledger-codes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetLedgerCodeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SetLedgerCodeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SetLedgerCodeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LedgerCode'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/ledger-codes/{key}/remove/:
    post:
      operationId: ledger_codes_remove_create
      description: The journal summary goes back to the more general code, or to the
        built-in one.
      summary: Remove a ledger code
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - ledger-codes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LedgerCode'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/letters/:
    get:
      operationId: letters_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - letters
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLetterList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/letters/{key}/pdf/:
    get:
      operationId: letters_pdf_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - letters
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/loads/:
    get:
      operationId: loads_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - loads
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLoadList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/loads/{key}/back-out/:
    post:
      operationId: loads_back_out_create
      description: The books then stand as if it had never been made, and a corrected
        file can be loaded. This is possible until something is billed on it.
      summary: Back out the load
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - loads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BackOutLoadRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/BackOutLoadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BackOutLoadRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Load'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/loads/{id}/:
    get:
      operationId: loads_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - loads
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Load'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/month-closings/:
    get:
      operationId: month_closings_list
      description: Lists one kind of record.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - month-closings
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMonthClosingList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: month_closings_create
      description: Lists one kind of record.
      summary: Close a month
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - month-closings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseMonthRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CloseMonthRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CloseMonthRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonthClosing'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/month-closings/checklist/:
    post:
      operationId: month_closings_checklist_create
      description: Freezes its reports, and those of any open month before it. Whatever
        is dated into it afterwards posts in the open month, and still counts from
        its true date for the customer.
      summary: 'Quote: Close a month'
      parameters:
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - month-closings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseMonthRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CloseMonthRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CloseMonthRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonthChecklist'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/month-closings/reopen/:
    post:
      operationId: month_closings_reopen_create
      description: Undoes its closing, and those of later months. Its reports can
        then change. Whatever was posted in a later month while it was closed stays
        there.
      summary: Reopen a month
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - month-closings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenMonthRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ReopenMonthRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReopenMonthRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonthReopening'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notes/:
    get:
      operationId: notes_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - notes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAccountNoteList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notice-batches/:
    get:
      operationId: notice_batches_list
      description: Lists one kind of record.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - notice-batches
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoticeBatchList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notice-batches/{key}/pdf/:
    get:
      operationId: notice_batches_pdf_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - notice-batches
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notice-batches/new/:
    post:
      operationId: notice_batches_new_create
      description: Records every drafted notice as sent today, with its amount and
        dates worked out anew. A customer who is billed by e-mail gets it that way
        where the tariff allows. The rest are gathered into one PDF, which must be
        mailed today.
      summary: Send all due notices
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - notice-batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendDueNoticesRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SendDueNoticesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SendDueNoticesRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NoticeBatch'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notices/:
    get:
      operationId: notices_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 33bc4113e9b874af
          enum:
          - draft
          - sent
          - used
          - withdrawn
        description: |-
          * `draft` - Draft
          * `sent` - Sent
          * `withdrawn` - Withdrawn
          * `used` - Acted on
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - notices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoticeList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notices/{key}/pdf/:
    get:
      operationId: notices_pdf_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - notices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notices/{key}/send/:
    post:
      operationId: notices_send_create
      description: Its amount and dates are worked out from this day, and the letter
        is written and kept.
      summary: Record the notice as sent
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - notices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendNoticeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SendNoticeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SendNoticeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Notice'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notices/{key}/withdraw/:
    post:
      operationId: notices_withdraw_create
      description: Service can then be cut only after a new notice has gone out and
        run its time.
      summary: Withdraw the notice
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - notices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Notice'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/notices/{id}/:
    get:
      operationId: notices_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - notices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Notice'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/numbers/{key}/keep/:
    post:
      operationId: numbers_keep_create
      description: Its end is withdrawn, with any charge for that.
      summary: Keep the number
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - numbers
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Number'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/numbers/{key}/release/:
    post:
      operationId: numbers_release_create
      summary: Release a number
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - numbers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReleaseNumberRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ReleaseNumberRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReleaseNumberRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Number'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/offices/:
    get:
      operationId: offices_list
      description: Lists one kind of record.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - offices
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOfficeList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: offices_create
      description: Lists one kind of record.
      summary: Add or correct an office
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - offices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SaveOfficeRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SaveOfficeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SaveOfficeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Office'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/offices/import/:
    post:
      operationId: offices_import_create
      description: A table with the columns office, v and h, and optionally area.
      summary: Import offices
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - offices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportOfficesRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportOfficesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportOfficesRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OfficesSaved'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/offset-account/:
    post:
      operationId: offset_account_create
      description: Only for a bank that wants each file balanced by a credit to our
        own account. Leave the account number empty for no offset.
      summary: Set the offset account
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - offset-account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetOffsetAccountRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SetOffsetAccountRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SetOffsetAccountRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Offset'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/open-item-imports/:
    post:
      operationId: open_item_imports_create
      description: Unpaid invoices and credits, with the columns account, reference,
        date, due_date and amount (negative for a credit), and the yes/no columns
        unregulated, disputed and late_charged. Either every row is loaded or none
        is.
      summary: Load open items
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - open-item-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportOpenItemsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportOpenItemsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportOpenItemsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Loaded'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/open-items/:
    get:
      operationId: open_items_list
      description: 'Their numbers serve wherever an invoice''s does: to pay, dispute
        or change a due date.'
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - open-items
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOpenItemList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/payments/:
    get:
      operationId: payments_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: fd441fd9caf6048b
          enum:
          - deposit
          - interest
          - payment
          - recovery
          - refund
          - return
          - write_off
        description: |-
          * `payment` - Payment
          * `refund` - Refund
          * `return` - Returned payment
          * `write_off` - Write-off
          * `recovery` - Write-off recovered
          * `deposit` - Deposit applied
          * `interest` - Deposit interest
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: Through
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: reference
        schema:
          type: string
        description: Reference
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - payments
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPaymentList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/payments/{key}/correct/:
    post:
      operationId: payments_correct_create
      description: 'For a slip in keying, not a check that bounced. The payment as
        keyed counts as never made: no fee is charged, and no later bill shows it.'
      summary: Correct this payment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - payments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectPaymentRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CorrectPaymentRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CorrectPaymentRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Undoing'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/payments/{key}/return/:
    post:
      operationId: payments_return_create
      description: The payment is undone, and the tariff's returned-check charge goes
        on the next bill.
      summary: Record a returned payment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - payments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturnPaymentRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ReturnPaymentRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReturnPaymentRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/payments/{key}/undo-write-off/:
    post:
      operationId: payments_undo_write_off_create
      description: The debt is owed again, as old as it was, and earns its late charges.
      summary: Undo the write-off
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - payments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UndoWriteOffRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/UndoWriteOffRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UndoWriteOffRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Undoing'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/payments/{id}/:
    get:
      operationId: payments_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - payments
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/payments/import/:
    post:
      operationId: payments_import_create
      description: A table with the columns account, date, amount and reference. Every
        row is checked before any is posted, and payments already recorded are skipped.
      summary: Import payments
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - payments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportPaymentsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportPaymentsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportPaymentsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentImport'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/plans/:
    get:
      operationId: plans_list
      description: Those that a published revision has.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - plans
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlanList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/plans/{code}/:
    get:
      operationId: plans_retrieve
      description: Those that a published revision has.
      parameters:
      - in: path
        name: code
        schema:
          type: string
          pattern: ^[\w-]+$
        required: true
      tags:
      - plans
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal/:
    get:
      operationId: portal_retrieve
      description: Whether customers can reach the portal, and where.
      tags:
      - portal
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Portal'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal-codes/:
    get:
      operationId: portal_codes_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - portal-codes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPortalCodeList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal-letters/:
    post:
      operationId: portal_letters_create
      description: They count as sent from now. They hold codes, so their PDF can
        be had for one day only, and each download is logged.
      summary: Print the waiting letters
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - portal-letters
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PortalLetterBatch'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal-letters/{key}/pdf/:
    get:
      operationId: portal_letters_pdf_retrieve
      parameters:
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - portal-letters
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal-logins/:
    get:
      operationId: portal_logins_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: email
        schema:
          type: string
        description: E-mail
      - in: query
        name: live
        schema:
          type: boolean
        description: Can sign in
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - portal-logins
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPortalLoginList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal-logins/{key}/end/:
    post:
      operationId: portal_logins_end_create
      description: It is signed out at once, and the account's unused codes are withdrawn.
      summary: End the login
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - portal-logins
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EndLoginRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/EndLoginRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EndLoginRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PortalLogin'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal-logins/{id}/:
    get:
      operationId: portal_logins_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - portal-logins
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PortalLogin'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal-mail/:
    get:
      operationId: portal_mail_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: unsent
        schema:
          type: boolean
        description: Not sent
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - portal-mail
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPortalMailingList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/portal/settings/:
    post:
      operationId: portal_settings_create
      description: Turning it off signs every customer out. Their logins are kept.
      summary: Set up the portal
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetPortalRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SetPortalRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SetPortalRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Portal'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/prefix-rates/:
    get:
      operationId: prefix_rates_list
      description: Lists one kind of record.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: destination
        schema:
          type: string
        description: Destination
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: prefix
        schema:
          type: string
        description: Prefix begins with
      - in: query
        name: price_list
        schema:
          type: integer
        description: Price list
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - prefix-rates
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPrefixRateList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/price-lists/:
    get:
      operationId: price_lists_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - price-lists
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPriceListList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: price_lists_create
      description: Lists one kind of record, and shows each.
      summary: Load a price list
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - price-lists
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadPriceListRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/LoadPriceListRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LoadPriceListRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PriceList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/price-lists/{id}/:
    get:
      operationId: price_lists_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - price-lists
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PriceList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/print-batches/:
    get:
      operationId: print_batches_list
      description: Lists one kind of record.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - print-batches
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPrintBatchList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: print_batches_create
      description: Lists one kind of record.
      summary: Make a print batch
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - print-batches
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PrintBatch'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/print-batches/{key}/pdf/:
    get:
      operationId: print_batches_pdf_retrieve
      parameters:
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      tags:
      - print-batches
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/quotes/:
    post:
      operationId: quotes_create
      description: What one call would cost on a plan. Nothing is stored.
      summary: 'Quote: Price a call'
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PriceCallRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/PriceCallRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PriceCallRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PricedCall'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
      parameters:
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
  /api/v1/rate-centers/import/:
    post:
      operationId: rate_centers_import_create
      description: A table with the columns npa_nxx (or npa and nxx), v and h. Mileage
        comes from it.
      summary: Import rate centers
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - rate-centers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportRateCentersRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportRateCentersRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportRateCentersRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OfficesSaved'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/rate-correction-items/:
    get:
      operationId: rate_correction_items_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - in: query
        name: correction
        schema:
          type: number
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: ee329bc99529d3f6
          enum:
          - corrected
          - set_aside
          - unchanged
          - waiting
        description: |-
          * `waiting` - Waiting
          * `corrected` - Corrected
          * `unchanged` - Unchanged
          * `set_aside` - Set aside
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - rate-correction-items
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRateCorrectionItemList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/rate-corrections/:
    get:
      operationId: rate_corrections_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - rate-corrections
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRateCorrectionList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/rate-corrections/{key}/retry/:
    post:
      operationId: rate_corrections_retry_create
      description: Put right first whatever set them aside.
      summary: Re-rate the accounts that are left
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - rate-corrections
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RateCorrection'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/rate-corrections/{id}/:
    get:
      operationId: rate_corrections_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - rate-corrections
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RateCorrection'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/rejected-rows/:
    get:
      operationId: rejected_rows_list
      description: For a list of calls in the API, where no caller is on the line.
      parameters:
      - in: query
        name: call_import
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - rejected-rows
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRejectedRowList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/reports/{key}/:
    get:
      operationId: reports_retrieve
      description: |-
        aging, revenue, tax, journal, trial-balance, journal-summary, cash, deposits, unearned
        or form-499.
      parameters:
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: path
        name: key
        schema:
          type: string
        required: true
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
        description: With neither, every row is given.
      - in: query
        name: page_size
        schema:
          type: integer
        description: With neither, every row is given.
      tags:
      - reports
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/reports/{key}/records/:
    get:
      operationId: reports_records_retrieve
      description: What adds up to one figure of a report.
      parameters:
      - in: query
        name: column
        schema:
          type: string
        description: One of its `columns`.
        required: true
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: path
        name: key
        schema:
          type: string
        required: true
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
        description: With neither, every row is given.
      - in: query
        name: page_size
        schema:
          type: integer
        description: With neither, every row is given.
      - in: query
        name: row
        schema:
          type: string
        description: One of the report's `row_keys`.
        required: true
      tags:
      - reports
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportRecords'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/reports/journal-summary/file/:
    get:
      operationId: reports_journal_summary_file_retrieve
      description: The journal summary as one entry, for an accounting package to
        import.
      parameters:
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      tags:
      - reports
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/return-rates/:
    get:
      operationId: return_rates_list
      description: The three return rates of the last 60 days, each with its limit.
      tags:
      - return-rates
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/ReturnRate'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/service-actions/:
    get:
      operationId: service_actions_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - service-actions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedServiceActionList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/service-imports/:
    post:
      operationId: service_imports_create
      description: Features and circuits, with the columns account, fee and start,
        and perhaps quantity, number, circuit and office. They bear no order or installation
        charge. Either every row is loaded or none is.
      summary: Load services
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - service-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportServicesRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportServicesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportServicesRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Loaded'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/services/{key}/cancel/:
    post:
      operationId: services_cancel_create
      summary: Cancel the order
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - services
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CancelCircuitOrderRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CancelCircuitOrderRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CancelCircuitOrderRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Service'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/services/{key}/keep/:
    post:
      operationId: services_keep_create
      description: Its end is withdrawn, with any charge for that.
      summary: Keep the feature
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - services
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Service'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/services/{key}/move/:
    post:
      operationId: services_move_create
      summary: Move the circuit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - services
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoveCircuitRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/MoveCircuitRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MoveCircuitRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Service'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/services/{key}/service-date/:
    post:
      operationId: services_service_date_create
      summary: Change the service date
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - services
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeServiceDateRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangeServiceDateRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeServiceDateRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Service'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/services/{key}/stop/:
    post:
      operationId: services_stop_create
      summary: Stop a feature
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - services
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StopServiceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/StopServiceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/StopServiceRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Service'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/sources/:
    get:
      operationId: sources_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - sources
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSourceList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: sources_create
      description: Lists one kind of record, and shows each.
      summary: Add a source
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddSourceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AddSourceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AddSourceRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Source'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/sources/{code}/:
    get:
      operationId: sources_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: code
        schema:
          type: string
          pattern: ^[\w-]+$
        required: true
      tags:
      - sources
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Source'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/sources/{key}/change/:
    post:
      operationId: sources_change_create
      summary: Change the source
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeSourceRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangeSourceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeSourceRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Source'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/sources/{key}/columns/:
    post:
      operationId: sources_columns_create
      description: 'For a layout that is not known. Give a sample file, then say where
        each value stands: a column''s number, or in a fixed-width file its characters,
        like 12-21. The sample is not imported.'
      summary: Map the columns
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: string
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MapColumnsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/MapColumnsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MapColumnsRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Source'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/tariff-imports/:
    post:
      operationId: tariff_imports_create
      description: A whole tariff as YAML becomes a draft, which someone else approves
        in the admin.
      summary: Import a tariff
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - tariff-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportTariffRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportTariffRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportTariffRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TariffImported'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/tariffs/:
    get:
      operationId: tariffs_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - tariffs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTariffList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/tariffs/{code}/:
    get:
      operationId: tariffs_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: code
        schema:
          type: string
          pattern: ^[\w-]+$
        required: true
      tags:
      - tariffs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tariff'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/tariffs/{key}/rate-sheet/:
    get:
      operationId: tariffs_rate_sheet_list
      description: The tariff as it stood on a date; today if none is given.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - tariffs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/SheetPart'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/tariffs/{key}/yaml/:
    get:
      operationId: tariffs_yaml_retrieve
      description: The whole tariff as YAML; its latest published revision if none
        is given.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      - in: query
        name: revision
        schema:
          type: integer
        description: Its number.
      tags:
      - tariffs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/yaml:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/tasks/:
    get:
      operationId: tasks_list
      description: The work queue, soonest first.
      tags:
      - tasks
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Task'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/tax-exemptions/{key}/end/:
    post:
      operationId: tax_exemptions_end_create
      description: Bills dated after its last day are taxed. If some are issued already,
        the next bill takes their tax.
      summary: End the tax exemption
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - tax-exemptions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EndExemptionRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/EndExemptionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EndExemptionRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TaxExemption'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/tax-rates/import/:
    post:
      operationId: tax_rates_import_create
      description: A table with the columns name, citation, level and start, and percent,
        per_bill or per_line. It may have end, state, city, zip_codes, class, kinds,
        jurisdiction, also_taxes, most_lines, most_per_bill, usf, interstate_share
        and retroactive.
      summary: Import tax rates
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - tax-rates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportTaxRatesRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportTaxRatesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportTaxRatesRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TaxRateImport'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/trunk-groups/:
    get:
      operationId: trunk_groups_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
        description: Trunk group or CIC
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - trunk-groups
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTrunkGroupList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/trunk-groups/{key}/remove/:
    post:
      operationId: trunk_groups_remove_create
      description: For one made by mistake. Its records go to any earlier entry, or
        are held, and the next bill has the difference. To end an entry, correct it
        and give its last day.
      summary: Remove the entry
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - trunk-groups
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrunkMapping'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/trunk-groups/import/:
    post:
      operationId: trunk_groups_import_create
      description: A table with the columns account, office, route, and trunk_group
        or cic or both; optionally tandem_owner, direction, source, start and last_date.
      summary: Import trunk groups
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, a worker does it, and the answer is 202
          with the job. With `handling=strict`, a field that would be ignored is refused.
      tags:
      - trunk-groups
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportTrunkGroupsRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ImportTrunkGroupsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportTrunkGroupsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalOrJob'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrunkGroupsSaved'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/trunk-groups/map/:
    post:
      operationId: trunk_groups_map_create
      description: Its held records are rated at once. Those rated already follow
        it too, and the next bill has the difference. An entry with the same names
        and first day is corrected.
      summary: Map a trunk group or CIC
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - trunk-groups
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SaveTrunkGroupRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/SaveTrunkGroupRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SaveTrunkGroupRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrunkMapping'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/trunk-minutes/:
    get:
      operationId: trunk_minutes_list
      description: Lists one kind of record.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: Through
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: trunk_group
        schema:
          type: string
        description: Trunk group
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - trunk-minutes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTrunkMinutesList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/undoings/:
    get:
      operationId: undoings_list
      description: Lists one kind of record, and shows each.
      parameters:
      - in: query
        name: account
        schema:
          type: string
        description: Account
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - undoings
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUndoingList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/undoings/{id}/:
    get:
      operationId: undoings_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - undoings
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Undoing'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/webhook-messages/:
    get:
      operationId: webhook_messages_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: endpoint
        schema:
          type: integer
      - in: query
        name: event
        schema:
          type: string
          x-spec-enum-id: 78ad76195fa833a3
          enum:
          - dispute.changed
          - invoice.issued
          - payment.posted
          - payment.undone
          - service.disconnected
          - service.restored
          - service.suspended
        description: |-
          * `invoice.issued` - Invoice Issued
          * `payment.posted` - Payment Posted
          * `payment.undone` - Payment Undone
          * `dispute.changed` - Dispute Changed
          * `service.suspended` - Service Suspended
          * `service.disconnected` - Service Disconnected
          * `service.restored` - Service Restored
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 4aae7308d7f610b5
          enum:
          - delivered
          - failed
          - superseded
          - waiting
        description: |-
          * `waiting` - Waiting
          * `delivered` - Delivered
          * `failed` - Failed
          * `superseded` - Superseded
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - webhook-messages
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMessageList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/webhook-messages/{key}/replay/:
    post:
      operationId: webhook_messages_replay_create
      summary: Send the message again
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - webhook-messages
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Message'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/webhook-messages/{id}/:
    get:
      operationId: webhook_messages_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - webhook-messages
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Message'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/webhooks/:
    get:
      operationId: webhooks_list
      description: Lists one kind of record, and shows each.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - webhooks
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEndpointList'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
    post:
      operationId: webhooks_create
      description: Lists one kind of record, and shows each.
      summary: Add a webhook
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddEndpointRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/AddEndpointRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AddEndpointRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Endpoint'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/webhooks/{key}/change/:
    post:
      operationId: webhooks_change_create
      summary: Change the webhook
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          pattern: ^[!-~]{1,255}$
        description: A retry with the same key and body is given the first answer
          again.
      - in: path
        name: key
        schema:
          type: integer
        required: true
      - name: Prefer
        in: header
        schema:
          type: string
        description: With `handling=strict`, a field that would be ignored is refused.
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeEndpointRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ChangeEndpointRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeEndpointRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Endpoint'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
  /api/v1/webhooks/{id}/:
    get:
      operationId: webhooks_retrieve
      description: Lists one kind of record, and shows each.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - webhooks
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Endpoint'
          description: ''
        4XX:
          $ref: '#/components/responses/Problem'
components:
  schemas:
    Account:
      type: object
      properties:
        account:
          type: string
        tariff:
          type: string
        contracts:
          type: array
          items:
            $ref: '#/components/schemas/Contract'
        numbers:
          type: array
          items:
            $ref: '#/components/schemas/Number'
        services:
          type: array
          items:
            $ref: '#/components/schemas/Service'
        negotiated_rates:
          type: array
          items:
            $ref: '#/components/schemas/NegotiatedRate'
        codes:
          type: array
          items:
            $ref: '#/components/schemas/AccountCode'
        enrolments:
          type: array
          items:
            $ref: '#/components/schemas/Enrolment'
        factors:
          type: array
          items:
            $ref: '#/components/schemas/Factor'
        audits:
          type: array
          items:
            $ref: '#/components/schemas/Audit'
        interconnections:
          type: array
          items:
            $ref: '#/components/schemas/Interconnection'
        joint_users:
          type: array
          items:
            $ref: '#/components/schemas/JointUser'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/Order'
        contacts:
          type: array
          items:
            $ref: '#/components/schemas/Contact'
        bill_addresses:
          type: array
          items:
            $ref: '#/components/schemas/BillAddress'
        service_addresses:
          type: array
          items:
            $ref: '#/components/schemas/Place'
          readOnly: true
        mailing_address:
          type: string
        warnings:
          type: array
          items:
            type: string
        class:
          type: string
        name:
          type: string
          maxLength: 120
        address:
          type: string
          maxLength: 200
        city:
          type: string
          maxLength: 60
        state:
          type: string
          maxLength: 2
        zip:
          type: string
          title: ZIP code
          maxLength: 10
        mailing_city:
          type: string
          maxLength: 60
        mailing_state:
          type: string
          maxLength: 2
        mailing_zip:
          type: string
          title: Mailing ZIP code
          maxLength: 10
        email:
          title: E-mail
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        delivery:
          enum:
          - print
          - email
          type: string
          description: |-
            * `print` - By mail
            * `email` - By e-mail
          x-spec-enum-id: 8bb668f1b3b31010
          title: Bills go
        time_zone:
          type: string
          maxLength: 60
        cycle_day:
          type: integer
          maximum: 31
          minimum: 1
        paper_detail:
          type: boolean
          title: Call detail on paper
        waivable_fees_waived:
          type: boolean
          title: Same toll-free number for interstate calls
          description: Waives the monthly toll-free fee, where the tariff provides
            for that.
        reserved_waivers:
          type: array
          items:
            type: string
            maxLength: 50
            pattern: ^[-a-zA-Z0-9_]+$
        contact_changed_date:
          type: string
          format: date
          nullable: true
          description: When its postal or e-mail address last changed.
        start_date:
          type: string
          format: date
        awaits_first_use:
          type: boolean
          description: Billing and the term start with its first call.
        first_use_date:
          type: string
          format: date
          nullable: true
        end_date:
          type: string
          format: date
          nullable: true
          description: The first day without service.
        closed_for_cause:
          type: boolean
          description: We disconnected it.
        billed_until_date:
          type: string
          format: date
          description: The first day that no bill covers.
        billing_start_date:
          type: string
          format: date
          nullable: true
          description: An earlier system billed the days before this.
        commitment_used:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          description: Toward the contract year under way when billing started.
        annual_commitment:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          description: As usage set it before billing started.
        has_moved:
          type: boolean
          description: A move to another state or time zone was recorded, if only
            to be withdrawn.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - address
      - audits
      - bill_addresses
      - billed_until_date
      - city
      - class
      - codes
      - contacts
      - contracts
      - enrolments
      - factors
      - interconnections
      - joint_users
      - mailing_address
      - name
      - negotiated_rates
      - numbers
      - orders
      - service_addresses
      - services
      - start_date
      - state
      - tariff
      - time_zone
      - warnings
      - zip
    AccountCode:
      type: object
      properties:
        code:
          type: string
          maxLength: 20
        label:
          type: string
          maxLength: 60
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - code
      - label
    AccountNote:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        created_by:
          type: string
          nullable: true
        text:
          type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - created_at
      - created_by
      - id
      - text
    AccountsOpened:
      type: object
      properties:
        opened:
          type: integer
        reading:
          $ref: '#/components/schemas/FileReading'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - opened
      - reading
    Activity:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        user:
          type: string
          nullable: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: When
        action:
          type: string
          maxLength: 120
        account:
          type: string
          maxLength: 30
        subject:
          type: string
        values: {}
      required:
      - action
      - created_at
      - id
      - user
    AddAccountNoteRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
      required:
      - text
    AddBillAddressRequest:
      type: object
      properties:
        email:
          type: string
          minLength: 1
        postal:
          type: string
          minLength: 1
    AddContactRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
        phone:
          type: string
          minLength: 1
        email:
          type: string
          minLength: 1
        may_act:
          type: boolean
      required:
      - name
    AddEndpointRequest:
      type: object
      properties:
        url:
          type: string
          minLength: 1
        events:
          type: array
          items:
            type: string
            minLength: 1
          description: 'Empty: all of invoice.issued, payment.posted, payment.undone,
            dispute.changed, service.suspended, service.disconnected, service.restored.'
      required:
      - url
    AddNoteRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
        file:
          type: string
          format: binary
      required:
      - text
    AddSourceRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
        timezone:
          type: string
          minLength: 1
          description: Of times that have no offset. Many switches write UTC (GMT),
            as Asterisk does with its sample configuration.
        account:
          type: string
          minLength: 1
          description: If all its calls are one customer's, as from that customer's
            own PBX.
        dial_out_prefixes:
          type: array
          items:
            type: string
            minLength: 1
        home_area_code:
          type: string
          minLength: 1
          description: Completes seven-digit numbers.
        local_prefixes:
          type: array
          items:
            type: string
            minLength: 1
          description: Area codes or exchanges, like 304555. Calls to them are not
            billed.
        free_numbers:
          type: array
          items:
            type: string
            minLength: 1
          description: 'X is any digit, and * any run: 30455501XX.'
        free_callers:
          type: array
          items:
            type: string
            minLength: 1
        quiet_after_hours:
          type: integer
          description: 'A task is raised then. Empty: never.'
        omits_plus:
          type: boolean
          description: 442079460123 is then London, and a number at home begins with
            1.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        code:
          type: string
          minLength: 1
          description: Names its drop folder.
      required:
      - code
      - name
      - timezone
    AdjustRequest:
      type: object
      properties:
        direction:
          enum:
          - credit
          - charge
          type: string
          description: |-
            * `credit` - Credit to the customer
            * `charge` - Charge to the customer
          x-spec-enum-id: 7115fb604a57e36a
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        reason:
          type: string
          minLength: 1
          description: Shown on the bill.
      required:
      - amount
      - direction
      - reason
    Adjustment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        credit_note:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
          nullable: true
        date:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Negative for a credit.
        reason:
          type: string
          maxLength: 200
        status:
          enum:
          - pending
          - approved
          - rejected
          type: string
          description: |-
            * `pending` - Pending
            * `approved` - Approved
            * `rejected` - Rejected
          x-spec-enum-id: e9436f319d54eebe
        line:
          type: integer
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - amount
      - credit_note
      - date
      - id
      - reason
    Approval:
      type: object
      description: A request. While it is pending, nothing has been done.
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        values:
          type: object
          additionalProperties:
            type: string
        requested_by:
          type: string
          nullable: true
        decided_by:
          type: string
          nullable: true
        title:
          type: string
          maxLength: 120
        account:
          type: string
          maxLength: 30
        subject:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: What is at stake.
        cause:
          type: string
          description: Why it needs a second person.
        status:
          enum:
          - within_limit
          - pending
          - approved
          - rejected
          - withdrawn
          type: string
          description: |-
            * `within_limit` - Within Limit
            * `pending` - Pending
            * `approved` - Approved
            * `rejected` - Rejected
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 0647df0f83b1f65f
        date:
          type: string
          format: date
          title: Asked on
        decided_at:
          type: string
          format: date-time
          nullable: true
        note:
          type: string
          description: By whoever decided.
          maxLength: 200
        outcome:
          type: string
          description: What the action reported, once approved.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - amount
      - date
      - decided_by
      - id
      - requested_by
      - title
      - url
      - values
    ApprovalOrJob:
      oneOf:
      - $ref: '#/components/schemas/Approval'
      - $ref: '#/components/schemas/Job'
      properties:
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    AreaCodeReport:
      type: object
      properties:
        codes:
          type: integer
        in_service:
          type: integer
        changed:
          type: integer
        reading:
          $ref: '#/components/schemas/FileReading'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - changed
      - codes
      - in_service
      - reading
    ArrangePaymentRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        parts:
          type: integer
        first_date:
          type: string
          format: date
      required:
      - amount
      - first_date
      - parts
    Arrangement:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        date:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        first_date:
          type: string
          format: date
        parts:
          type: integer
          maximum: 32767
          minimum: 0
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - amount
      - date
      - first_date
      - id
      - parts
    AssignNumberRequest:
      type: object
      properties:
        number:
          type: string
          minLength: 1
          description: A telephone number or a toll-free number.
        date:
          type: string
          format: date
        existing:
          type: boolean
          description: No order or installation charge.
      required:
      - number
    Attempt:
      type: object
      properties:
        made_at:
          type: string
          format: date-time
        outcome:
          type: string
          maxLength: 200
      required:
      - made_at
      - outcome
    Audit:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        requested_date:
          type: string
          format: date
        due_date:
          type: string
          format: date
        supplied_date:
          type: string
          format: date
          nullable: true
        found_deviation:
          type: boolean
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - due_date
      - id
      - requested_date
    AuthoriseDraftsRequest:
      type: object
      properties:
        method:
          enum:
          - bank
          - card
          type: string
          description: |-
            * `bank` - Bank transfer or draft
            * `card` - Card
          x-spec-enum-id: aa01702a585a9db0
        last_digits:
          type: string
          minLength: 1
        date:
          type: string
          format: date
      required:
      - last_digits
      - method
    Authority:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        status:
          type: string
          description: active, single or ended.
        routing:
          type: string
          title: Routing number
          maxLength: 9
        kind:
          enum:
          - checking
          - savings
          type: string
          description: |-
            * `checking` - Checking
            * `savings` - Savings
          x-spec-enum-id: b285c1667e052721
          title: Type
        last_digits:
          type: string
          maxLength: 4
        authorized_date:
          type: string
          format: date
          title: Authorized
        is_online:
          type: boolean
          title: Given online
        is_single:
          type: boolean
          default: false
          title: For one payment
        end_date:
          type: string
          format: date
          nullable: true
          title: Ended
        end_reason:
          type: string
          maxLength: 200
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - authorized_date
      - id
      - kind
      - last_digits
      - routing
      - status
    BackOutImportRequest:
      type: object
      properties:
        why:
          type: string
          minLength: 1
      required:
      - why
    BackOutLoadRequest:
      type: object
      properties:
        why:
          type: string
          minLength: 1
      required:
      - why
    BankAccountImport:
      type: object
      properties:
        added:
          type: integer
        restored:
          type: integer
          description: Whose numbers were lost with their key.
        skipped:
          type: integer
        reading:
          $ref: '#/components/schemas/FileReading'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - added
      - reading
      - restored
      - skipped
    BankImport:
      type: object
      properties:
        posted:
          type: integer
        duplicates:
          type: integer
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        reading:
          $ref: '#/components/schemas/FileReading'
        unmatched:
          type: integer
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - amount
      - duplicates
      - posted
      - reading
      - unmatched
    BankItem:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          enum:
          - check
          - returned_debit
          - returned_credit
          - correction
          type: string
          description: |-
            * `check` - Lockbox check
            * `returned_debit` - Returned debit
            * `returned_credit` - Returned credit
            * `correction` - Notice of change
          x-spec-enum-id: 41785d247d06d681
        file_name:
          type: string
          title: File
          maxLength: 255
        date:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        reference:
          type: string
          description: A check's or the original trace number.
          maxLength: 40
        payer:
          type: string
          maxLength: 40
        memo:
          type: string
        return_code:
          type: string
          maxLength: 3
        status:
          enum:
          - unmatched
          - posted
          - dismissed
          type: string
          description: |-
            * `unmatched` - Unmatched
            * `posted` - Posted
            * `dismissed` - Dismissed
          x-spec-enum-id: 01223c7c12bfc266
        note:
          type: string
        payment:
          type: integer
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - amount
      - date
      - file_name
      - id
      - kind
      - reference
    BillAddress:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        method:
          enum:
          - print
          - email
          type: string
          description: |-
            * `print` - By mail
            * `email` - By e-mail
          x-spec-enum-id: 8bb668f1b3b31010
        address:
          type: string
          description: An e-mail address, or a postal one.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - address
      - id
      - method
    BillRun:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        accounts:
          type: integer
        waiting:
          type: integer
        set_aside:
          type: integer
        to_void:
          type: integer
        not_voided:
          type: integer
        unusual:
          type: integer
        invoice_count:
          type: integer
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        date:
          type: string
          format: date
          title: Bill date
        cutoff_date:
          type: string
          format: date
          description: It bills the cycles that ended before this.
        cycle_day:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
        is_preview:
          type: boolean
          title: Preview
        is_scheduled:
          type: boolean
          default: false
          title: Scheduled
        status:
          enum:
          - waiting
          - running
          - done
          - failed
          type: string
          description: |-
            * `waiting` - Waiting
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: 42bf120073247f15
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Started
        finished_at:
          type: string
          format: date-time
          nullable: true
        mail_is_held:
          type: boolean
        void_status:
          enum:
          - waiting
          - running
          - done
          - failed
          - ''
          type: string
          description: |-
            * `waiting` - Waiting
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: 42bf120073247f15
        void_reason:
          type: string
          maxLength: 200
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - accounts
      - amount
      - created_at
      - cutoff_date
      - date
      - id
      - invoice_count
      - not_voided
      - set_aside
      - to_void
      - unusual
      - url
      - waiting
    BillRunItem:
      type: object
      properties:
        account:
          type: string
          title: Account
          readOnly: true
        status:
          enum:
          - waiting
          - billed
          - nothing_due
          - set_aside
          - to_void
          - voided
          - kept
          type: string
          description: |-
            * `waiting` - Waiting
            * `billed` - Billed
            * `nothing_due` - Nothing due
            * `set_aside` - Set aside
            * `to_void` - To void
            * `voided` - Voided
            * `kept` - Not voided
          x-spec-enum-id: d3d95c8bceeadf01
        reason:
          type: string
        invoice_count:
          type: integer
          maximum: 2147483647
          minimum: 0
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        usual_amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          description: The mean of the last three bills.
        is_unusual:
          type: boolean
          title: Unusual
        lines:
          nullable: true
        run:
          type: integer
      required:
      - account
      - run
    BounceDepositRequest:
      type: object
      properties:
        date:
          type: string
          format: date
    Call:
      type: object
      properties:
        id:
          type: string
        account:
          type: string
          nullable: true
        call_id:
          type: string
        from:
          type: string
        to:
          type: string
        answered_at:
          type: string
          format: date-time
        seconds:
          type: integer
        type:
          type: string
        account_code:
          type: string
          nullable: true
        status:
          type: string
        reason:
          type: string
          nullable: true
        billed_seconds:
          type: integer
          nullable: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        call_import:
          type: integer
        line:
          type: integer
      required:
      - account
      - account_code
      - amount
      - answered_at
      - billed_seconds
      - call_id
      - call_import
      - from
      - id
      - line
      - reason
      - seconds
      - status
      - to
      - type
    CallerCheck:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        proof:
          enum:
          - password
          - call_back
          - photo_id
          - internal
          type: string
          description: |-
            * `password` - The caller gave the account's password
            * `call_back` - I called back on the telephone number of record
            * `photo_id` - The customer is here with a photo ID
            * `internal` - Our own work: no caller will be told
          x-spec-enum-id: fed964d0dd9cfb4c
        passed:
          type: boolean
        created_at:
          type: string
          format: date-time
          readOnly: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - created_at
      - id
      - passed
      - proof
    CancelCircuitOrderRequest:
      type: object
      properties:
        costs:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          description: Empty if installation has not begun.
        levied:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
        quantity:
          type: integer
        trunks:
          type: integer
          description: With both empty, the whole order is cancelled.
    CancelDebitRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
      required:
      - reason
    CancelDraftsRequest:
      type: object
      properties:
        date:
          type: string
          format: date
    CancelInvoiceRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: Shown on the credit note.
      required:
      - reason
    Change:
      type: object
      properties:
        changed_at:
          type: string
          format: date-time
        who:
          type: string
        what:
          enum:
          - insert
          - update
          - delete
          type: string
          description: |-
            * `insert` - insert
            * `update` - update
            * `delete` - delete
          x-spec-enum-id: 5e567f05e89b2cf7
        record:
          type: string
        record_name:
          type: string
        changes:
          type: array
          items:
            $ref: '#/components/schemas/FieldChange'
      required:
      - changed_at
      - changes
      - record
      - record_name
      - what
      - who
    ChangeContactRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
        phone:
          type: string
          minLength: 1
        email:
          type: string
          minLength: 1
        may_act:
          type: boolean
      required:
      - name
    ChangeDetailsRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
        address:
          type: string
          minLength: 1
          description: Where the service is. It decides tax.
        city:
          type: string
          minLength: 1
        state:
          type: string
          minLength: 1
        zip:
          type: string
          minLength: 1
        mailing_address:
          type: string
          minLength: 1
          description: Only if bills and letters go elsewhere.
        mailing_city:
          type: string
          minLength: 1
        mailing_state:
          type: string
          minLength: 1
        mailing_zip:
          type: string
          minLength: 1
        email:
          type: string
          minLength: 1
        cycle_day:
          type: integer
          description: The day of the month on which a billing cycle begins.
        paper_detail:
          type: boolean
        delivery:
          enum:
          - print
          - email
          type: string
          description: |-
            * `print` - By mail
            * `email` - By e-mail
          x-spec-enum-id: 8bb668f1b3b31010
        waivable_fees_waived:
          type: boolean
          description: Waives the monthly toll-free fee, where the tariff provides
            for that.
      required:
      - address
      - city
      - delivery
      - name
      - state
      - zip
    ChangeDueDateRequest:
      type: object
      properties:
        due_date:
          type: string
          format: date
        reason:
          type: string
          minLength: 1
      required:
      - due_date
      - reason
    ChangeEndpointRequest:
      type: object
      properties:
        url:
          type: string
          minLength: 1
        events:
          type: array
          items:
            type: string
            minLength: 1
          description: 'Empty: all of invoice.issued, payment.posted, payment.undone,
            dispute.changed, service.suspended, service.disconnected, service.restored.'
        is_active:
          type: boolean
          description: What happens while it is off is never sent.
        replace_secret:
          type: boolean
      required:
      - url
    ChangeOptionsRequest:
      type: object
      properties:
        bundled:
          type: boolean
        association:
          type: boolean
        long_distance_only:
          type: boolean
        date:
          type: string
          format: date
    ChangePlanRequest:
      type: object
      properties:
        bundled:
          type: boolean
        association:
          type: boolean
        long_distance_only:
          type: boolean
        plan:
          type: string
          minLength: 1
        term_months:
          type: integer
          description: 'Empty: month to month.'
        commitment:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: The monthly or annual amount, if the plan has one.
        address:
          type: string
          minLength: 1
          description: For a plan of another state or time zone.
        city:
          type: string
          minLength: 1
        state:
          type: string
          minLength: 1
        zip:
          type: string
          minLength: 1
        date:
          type: string
          format: date
        growing:
          type: boolean
        waiver:
          type: string
          minLength: 1
          description: Of the charge for leaving the present term.
        notice_date:
          type: string
          format: date
          description: Only a waiver depends on it.
      required:
      - plan
    ChangeServiceDateRequest:
      type: object
      properties:
        start_date:
          type: string
          format: date
      required:
      - start_date
    ChangeSourceRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
        timezone:
          type: string
          minLength: 1
          description: Of times that have no offset. Many switches write UTC (GMT),
            as Asterisk does with its sample configuration.
        account:
          type: string
          minLength: 1
          description: If all its calls are one customer's, as from that customer's
            own PBX.
        dial_out_prefixes:
          type: array
          items:
            type: string
            minLength: 1
        home_area_code:
          type: string
          minLength: 1
          description: Completes seven-digit numbers.
        local_prefixes:
          type: array
          items:
            type: string
            minLength: 1
          description: Area codes or exchanges, like 304555. Calls to them are not
            billed.
        free_numbers:
          type: array
          items:
            type: string
            minLength: 1
          description: 'X is any digit, and * any run: 30455501XX.'
        free_callers:
          type: array
          items:
            type: string
            minLength: 1
        quiet_after_hours:
          type: integer
          description: 'A task is raised then. Empty: never.'
        omits_plus:
          type: boolean
          description: 442079460123 is then London, and a number at home begins with
            1.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
      required:
      - name
      - timezone
    Check:
      type: object
      properties:
        rule:
          type: string
        passed:
          type: boolean
        citation:
          type: string
        detail:
          type: string
      required:
      - citation
      - detail
      - passed
      - rule
    CheckCallerRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: For our own work.
        next:
          type: string
          minLength: 1
        password:
          type: string
          minLength: 1
        proof:
          enum:
          - password
          - call_back
          - photo_id
          - internal
          type: string
          description: |-
            * `password` - The caller gave the account's password
            * `call_back` - I called back on the telephone number of record
            * `photo_id` - The customer is here with a photo ID
            * `internal` - Our own work: no caller will be told
          x-spec-enum-id: fed964d0dd9cfb4c
      required:
      - proof
    CheckCutOffRequest:
      type: object
      properties:
        ground:
          type: string
          minLength: 1
        kind:
          enum:
          - suspend
          - disconnect
          type: string
          description: |-
            * `suspend` - Suspend
            * `disconnect` - Disconnect and close
          x-spec-enum-id: ffa862003a98a01f
        date:
          type: string
          format: date
        commission_order:
          type: string
          minLength: 1
          description: Its reference, where the state requires one.
      required:
      - ground
      - kind
    CloseAccountRequest:
      type: object
      properties:
        last_date:
          type: string
          format: date
        notice_date:
          type: string
          format: date
        waiver:
          type: string
          minLength: 1
    CloseAuditRequest:
      type: object
      properties:
        supplied_date:
          type: string
          format: date
        found_deviation:
          type: boolean
    CloseMonthRequest:
      type: object
      properties:
        month:
          type: string
          minLength: 1
          description: As YYYY-MM.
        despite_differences:
          type: boolean
          description: The rest of the checklist only warns.
      required:
      - month
    CollectDraftRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        card_fee:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: Taken on top of a card payment, where the tariff allows it.
    Commitment:
      type: object
      properties:
        period_start:
          type: string
          format: date
        period_end:
          type: string
          format: date
        commitment:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        used:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        unmet:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        citation:
          type: string
      required:
      - citation
      - commitment
      - period_end
      - period_start
      - unmet
      - used
    CompareBillsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        date:
          type: string
          format: date
      required:
      - date
      - file
    ComparedBill:
      type: object
      properties:
        account:
          type: string
        theirs:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        ours:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Ours less theirs.
        note:
          type: string
        lines: {}
      required:
      - account
      - difference
      - lines
      - ours
      - theirs
    Comparison:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        date:
          type: string
          format: date
        theirs:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        ours:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        bills:
          type: array
          items:
            $ref: '#/components/schemas/ComparedBill'
          description: Largest difference first.
        file_name:
          type: string
          title: File
          maxLength: 255
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Made
        run:
          type: integer
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - bills
      - created_at
      - date
      - difference
      - file_name
      - id
      - ours
      - run
      - theirs
    Complaint:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        name:
          type: string
          title: Complainant
          maxLength: 120
        address:
          type: string
        received_date:
          type: string
          format: date
          title: Received
        is_written:
          type: boolean
          title: In writing
        nature:
          type: string
        status_due_date:
          type: string
          format: date
          nullable: true
        status_sent_date:
          type: string
          format: date
          nullable: true
          title: Status sent
        disposition:
          type: string
        closed_date:
          type: string
          format: date
          nullable: true
          title: Closed
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - address
      - id
      - is_written
      - name
      - nature
      - received_date
    Contact:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 120
        phone:
          type: string
          title: Telephone
          maxLength: 10
        email:
          title: E-mail
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        may_act:
          type: boolean
          title: May act for the account
        is_removed:
          type: boolean
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - id
      - name
    Contract:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        plan:
          type: string
        master:
          type: string
          title: Account
          readOnly: true
          nullable: true
        start_date:
          type: string
          format: date
        end_date:
          type: string
          format: date
          nullable: true
          description: The first day without it.
        term_months:
          type: integer
          maximum: 32767
          minimum: 0
        term_start_date:
          type: string
          format: date
        term_end_date:
          type: string
          format: date
          nullable: true
          description: The first day out of term. Empty while it renews itself.
        commitment:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        bundled:
          type: boolean
        association:
          type: boolean
        long_distance_only:
          type: boolean
        waiver:
          description: Why leaving the agreement before this one was free.
          oneOf:
          - type: string
            maxLength: 50
            pattern: ^[-a-zA-Z0-9_]+$
          - type: string
            maxLength: 0
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - id
      - master
      - plan
      - start_date
      - term_start_date
    CorrectPaymentRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: 0 if there was no such payment.
        account:
          type: string
          minLength: 1
        date:
          type: string
          format: date
        reference:
          type: string
          minLength: 1
        reason:
          type: string
          minLength: 1
      required:
      - account
      - amount
      - reason
    CreditLineRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        reason:
          type: string
          minLength: 1
          description: Shown on the credit note.
      required:
      - amount
      - reason
    CreditOutageRequest:
      type: object
      properties:
        started_at:
          type: string
          format: date-time
          description: In the account's time zone.
        ended_at:
          type: string
          format: date-time
        monthly:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: 'Empty: all of the account''s.'
      required:
      - ended_at
      - started_at
    CutOffRequest:
      type: object
      properties:
        ground:
          type: string
          minLength: 1
        kind:
          enum:
          - suspend
          - disconnect
          type: string
          description: |-
            * `suspend` - Suspend
            * `disconnect` - Disconnect and close
          x-spec-enum-id: ffa862003a98a01f
        date:
          type: string
          format: date
        commission_order:
          type: string
          minLength: 1
          description: Its reference, where the state requires one.
        evidence:
          type: string
          minLength: 1
          description: For any ground but an unpaid amount.
      required:
      - ground
      - kind
    Debit:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        invoice:
          type: integer
          nullable: true
        kind:
          enum:
          - bill
          - single
          - retry
          - fee
          - prenote
          type: string
          description: |-
            * `bill` - Bill
            * `single` - One payment
            * `retry` - Retry
            * `fee` - Return fee
            * `prenote` - Prenote
          x-spec-enum-id: c66f848f400c650f
        status:
          enum:
          - scheduled
          - in_file
          - settled
          - returned
          - cancelled
          type: string
          description: |-
            * `scheduled` - Scheduled
            * `in_file` - On its way
            * `settled` - Settled
            * `returned` - Returned
            * `cancelled` - Cancelled
          x-spec-enum-id: 1dc3fc81608391a2
        is_on_bill:
          type: boolean
          description: The bill itself announced it.
        announced_amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: What the customer was told. No more is taken.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: As announced, until a file fixes it.
        date:
          type: string
          format: date
          description: It settles on this day or later.
        trace:
          type: string
          title: Trace number
          maxLength: 15
        return_code:
          type: string
          maxLength: 3
        returned_date:
          type: string
          format: date
          nullable: true
        note:
          type: string
          maxLength: 200
        authority:
          type: integer
        follows:
          type: integer
          nullable: true
          description: For a retry or a return fee, the debit that was first returned.
        file:
          type: integer
          nullable: true
        payment:
          type: integer
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - amount
      - announced_amount
      - authority
      - date
      - id
      - invoice
      - kind
    DebitFile:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        status:
          type: string
          description: waiting, downloaded, sent, settled or withdrawn.
        created_by:
          type: string
          nullable: true
        date:
          type: string
          format: date
        modifier:
          type: string
          description: Tells one day's files apart.
          maxLength: 1
        settlement_date:
          type: string
          format: date
          title: Settles
        count:
          type: integer
          maximum: 2147483647
          minimum: 0
          title: Debits
        prenotes:
          type: integer
          maximum: 2147483647
          minimum: 0
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        created_at:
          type: string
          format: date-time
          readOnly: true
        fetched_at:
          type: string
          format: date-time
          nullable: true
          description: When it was first written out.
        sent_date:
          type: string
          format: date
          nullable: true
        is_settled:
          type: boolean
        withdrawn_date:
          type: string
          format: date
          nullable: true
        withdrawn_reason:
          type: string
          maxLength: 200
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - amount
      - count
      - created_at
      - created_by
      - date
      - id
      - modifier
      - prenotes
      - settlement_date
      - status
    DecideAdjustmentRequest:
      type: object
      properties:
        decision:
          enum:
          - approve
          - reject
          type: string
          description: |-
            * `approve` - Approve
            * `reject` - Reject
          x-spec-enum-id: caafc131ba4048ea
      required:
      - decision
    DecideRequestRequest:
      type: object
      properties:
        decision:
          enum:
          - approve
          - reject
          type: string
          description: |-
            * `approve` - Approve
            * `reject` - Reject
          x-spec-enum-id: caafc131ba4048ea
        note:
          type: string
          minLength: 1
      required:
      - decision
    Delivery:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        method:
          enum:
          - print
          - email
          type: string
          description: |-
            * `print` - By mail
            * `email` - By e-mail
          x-spec-enum-id: 8bb668f1b3b31010
        is_copy:
          type: boolean
        with_calls:
          type: boolean
        address:
          type: string
          description: The e-mail address, or another postal one.
        sent_at:
          type: string
          format: date-time
          nullable: true
        error:
          type: string
        joint_user:
          type: string
          description: If it is their own bill.
          maxLength: 120
        batch:
          type: integer
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - id
      - method
    DemandDepositRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        monthly_estimate:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: 'Empty: the mean of the last three bills.'
        instalments:
          type: integer
      required:
      - amount
    DepositDemand:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        date:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        monthly_estimate:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        due_date:
          type: string
          format: date
          description: Of the first instalment; the rest follow monthly.
        instalments:
          type: integer
          maximum: 32767
          minimum: 0
        letter:
          type: integer
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - amount
      - date
      - due_date
      - id
      - letter
      - monthly_estimate
    DepositEntry:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        kind:
          enum:
          - received
          - brought
          - backed_out
          - bounced
          - refunded
          - applied
          - interest
          - unclaimed
          - claimed
          - escheated
          type: string
          description: |-
            * `received` - Received
            * `brought` - Brought forward
            * `backed_out` - Backed out
            * `bounced` - Reversed: the check bounced
            * `refunded` - Refunded
            * `applied` - Credited to the account
            * `interest` - Interest credited
            * `unclaimed` - Refund unclaimed
            * `claimed` - Unclaimed refund paid
            * `escheated` - Paid over to the state
          x-spec-enum-id: d75de843e2cc72d4
        date:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        reference:
          type: string
          maxLength: 120
        interest_paid_through:
          type: string
          format: date
          nullable: true
          description: By the system that it was brought from.
        receipt:
          type: integer
          nullable: true
        follows:
          type: integer
          nullable: true
        undoing:
          type: integer
          nullable: true
          description: Set if it counts as never made.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - amount
      - date
      - id
      - kind
    DismissBankItemRequest:
      type: object
      properties:
        why:
          type: string
          minLength: 1
      required:
      - why
    Dispute:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        invoice:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
        credit_note:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
          nullable: true
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Before tax.
        lines:
          description: The amount, by line id.
        calls:
          type: array
          items:
            type: string
            maxLength: 50
        names_charge:
          type: boolean
          description: It is on a line or calls, not the whole invoice.
        reason:
          type: string
        opened_date:
          type: string
          format: date
          title: Opened
        late_reason:
          type: string
          description: Why a supervisor took it out of time.
        status:
          enum:
          - open
          - upheld
          - partly_upheld
          - denied
          type: string
          description: |-
            * `open` - Open
            * `upheld` - Upheld
            * `partly_upheld` - Partly upheld
            * `denied` - Denied
          x-spec-enum-id: 242e7c9f44ccf49f
        finding:
          type: string
        resolved_date:
          type: string
          format: date
          nullable: true
          title: Resolved
        letter:
          type: integer
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - amount
      - credit_note
      - id
      - invoice
      - lines
      - notes
      - opened_date
      - reason
    Draft:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        invoice:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        latest_date:
          type: string
          format: date
          title: Take by
        payment:
          type: integer
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - amount
      - id
      - invoice
      - latest_date
    DraftAuthority:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        method:
          enum:
          - check
          - cash
          - bank
          - card
          type: string
          description: |-
            * `check` - Check
            * `cash` - Cash
            * `bank` - Bank transfer or draft
            * `card` - Card
          x-spec-enum-id: 4797ff1383e61041
        last_digits:
          type: string
          maxLength: 4
        start_date:
          type: string
          format: date
        end_date:
          type: string
          format: date
          nullable: true
          description: No cycle that runs past this date is drafted.
        stopped_by:
          type: string
          description: The code of a return after which nothing more may be drafted.
          maxLength: 3
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - id
      - last_digits
      - method
      - start_date
    DraftNoticeRequest:
      type: object
      properties:
        ground:
          type: string
          minLength: 1
        detail:
          type: string
          minLength: 1
          description: Not needed for an unpaid amount.
      required:
      - ground
    DueDateChange:
      type: object
      properties:
        invoice:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
        due_date:
          type: string
          format: date
        reason:
          type: string
          maxLength: 200
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - due_date
      - invoice
      - reason
    EndExemptionRequest:
      type: object
      properties:
        last_date:
          type: string
          format: date
        never_applied:
          type: boolean
          description: It is withdrawn from its start.
    EndLoginRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
      required:
      - reason
    Endpoint:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        secret:
          type: string
          nullable: true
          readOnly: true
          description: Only for those who may change it.
        url:
          type: string
          title: Address
          maxLength: 500
        events:
          type: array
          items:
            enum:
            - invoice.issued
            - payment.posted
            - payment.undone
            - dispute.changed
            - service.suspended
            - service.disconnected
            - service.restored
            type: string
            description: |-
              * `invoice.issued` - Invoice Issued
              * `payment.posted` - Payment Posted
              * `payment.undone` - Payment Undone
              * `dispute.changed` - Dispute Changed
              * `service.suspended` - Service Suspended
              * `service.disconnected` - Service Disconnected
              * `service.restored` - Service Restored
            x-spec-enum-id: 78ad76195fa833a3
          description: 'Empty: all.'
        is_active:
          type: boolean
          title: Active
        resume_at:
          type: string
          format: date-time
          nullable: true
          description: The receiver asked, by Retry-After, for nothing sooner.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - events
      - id
      - secret
      - url
    EnrolRequest:
      type: object
      properties:
        promotion:
          type: string
          minLength: 1
        date:
          type: string
          format: date
      required:
      - promotion
    Enrolment:
      type: object
      properties:
        promotion:
          type: integer
        start_date:
          type: string
          format: date
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - promotion
      - start_date
    ExemptFromTaxRequest:
      type: object
      properties:
        level:
          enum:
          - ''
          - federal
          - state
          - local
          type: string
          description: |-
            * `` - Every level
            * `federal` - Federal
            * `state` - State
            * `local` - Local
          x-spec-enum-id: f64fcb5268660c3d
        tax_name:
          type: string
          minLength: 1
        certificate:
          type: string
          minLength: 1
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
      required:
      - certificate
    ExplainedCall:
      type: object
      properties:
        id:
          type: string
        account:
          type: string
          nullable: true
        call_id:
          type: string
        from:
          type: string
        to:
          type: string
        answered_at:
          type: string
          format: date-time
        seconds:
          type: integer
        type:
          type: string
        account_code:
          type: string
          nullable: true
        status:
          type: string
        reason:
          type: string
          nullable: true
        billed_seconds:
          type: integer
          nullable: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        call_import:
          type: integer
        line:
          type: integer
        explanation:
          allOf:
          - $ref: '#/components/schemas/Explanation'
          nullable: true
          readOnly: true
      required:
      - account
      - account_code
      - amount
      - answered_at
      - billed_seconds
      - call_id
      - call_import
      - explanation
      - from
      - id
      - line
      - reason
      - seconds
      - status
      - to
      - type
    Explanation:
      type: object
      properties:
        plan:
          type: string
        revision:
          type: string
        conditions:
          type: array
          items:
            type: string
        seconds:
          type: integer
        billed_seconds:
          type: integer
        timing:
          type: string
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        unrounded:
          type: string
          format: decimal
        rounding:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        citation:
          type: string
      required:
      - amount
      - billed_seconds
      - citation
      - conditions
      - plan
      - revision
      - rounding
      - seconds
      - steps
      - timing
      - unrounded
    Factor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          enum:
          - piu
          - terminating_piu
          - toll_free_piu
          - facility_piu
          - opvu
          - tpvu
          type: string
          description: |-
            * `piu` - PIU
            * `terminating_piu` - Terminating PIU
            * `toll_free_piu` - Toll-free PIU
            * `facility_piu` - Facility PIU
            * `opvu` - OPVU
            * `tpvu` - TPVU
          x-spec-enum-id: 499e110b8148ee08
        percent:
          type: integer
          maximum: 32767
          minimum: 0
          description: A PIU is always kept as percent interstate.
        is_measured:
          type: boolean
          description: We developed it from call detail.
        received_date:
          type: string
          format: date
        status:
          enum:
          - pending
          - questioned
          - verified
          - rejected
          type: string
          description: |-
            * `pending` - Pending
            * `questioned` - Questioned
            * `verified` - Verified
            * `rejected` - Rejected
          x-spec-enum-id: bbbda1ef0462f2d7
        support_due_date:
          type: string
          format: date
          nullable: true
        effective_date:
          type: string
          format: date
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - id
      - kind
      - percent
      - received_date
    FieldChange:
      type: object
      properties:
        field:
          type: string
        was:
          type: string
          nullable: true
          description: Null unless the record was updated.
        value:
          type: string
      required:
      - field
      - value
      - was
    FileReading:
      type: object
      description: How the file was read.
      properties:
        taken:
          type: array
          items:
            $ref: '#/components/schemas/TakenColumn'
        ignored:
          type: array
          items:
            type: string
        defaults:
          type: array
          items:
            type: string
        notes:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
      required:
      - defaults
      - ignored
      - notes
      - taken
      - warnings
    FollowRefundRequest:
      type: object
      properties:
        outcome:
          enum:
          - unclaimed
          - claimed
          - escheated
          type: string
          description: |-
            * `unclaimed` - Refund unclaimed
            * `claimed` - Unclaimed refund paid
            * `escheated` - Paid over to the state
          x-spec-enum-id: d6f8202653ad2796
        date:
          type: string
          format: date
      required:
      - outcome
    GiveAuthorityRequest:
      type: object
      properties:
        routing:
          type: string
          minLength: 1
        bank_account:
          type: string
          minLength: 1
        kind:
          enum:
          - checking
          - savings
          type: string
          description: |-
            * `checking` - Checking
            * `savings` - Savings
          x-spec-enum-id: b285c1667e052721
        authorized_date:
          type: string
          format: date
        is_online:
          type: boolean
        skips_open_bill:
          type: boolean
      required:
      - bank_account
      - routing
    HeldCause:
      type: object
      properties:
        reason:
          type: string
        calls:
          type: integer
        oldest:
          type: string
          format: date-time
      required:
      - calls
      - oldest
      - reason
    Import:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        percent_done:
          type: integer
        reading:
          allOf:
          - $ref: '#/components/schemas/FileReading'
          nullable: true
        source:
          type: string
          readOnly: true
          nullable: true
        name:
          type: string
          title: File
          maxLength: 255
        format:
          type: string
          maxLength: 30
        time_zone:
          type: string
          maxLength: 60
        encoding:
          type: string
          maxLength: 30
        date_order:
          type: string
          maxLength: 12
        sha256:
          type: string
          maxLength: 64
        after_line:
          type: integer
          maximum: 2147483647
          minimum: 0
        status:
          enum:
          - waiting
          - running
          - done
          - failed
          - backed_out
          type: string
          description: |-
            * `waiting` - Waiting
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
            * `backed_out` - Backed out
          x-spec-enum-id: 4c986d52559786f1
        error:
          type: string
        warning:
          type: string
        rows:
          type: integer
          maximum: 2147483647
          minimum: 0
        rated:
          type: integer
          maximum: 2147483647
          minimum: 0
        not_billable:
          type: integer
          maximum: 2147483647
          minimum: 0
        held:
          type: integer
          maximum: 2147483647
          minimum: 0
        duplicates:
          type: integer
          maximum: 2147483647
          minimum: 0
        rejected:
          type: integer
          maximum: 2147483647
          minimum: 0
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Received
        finished_at:
          type: string
          format: date-time
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - created_at
      - id
      - name
      - percent_done
      - reading
      - sha256
      - source
      - time_zone
      - url
    ImportAccountsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        dry_run:
          type: boolean
          description: Report, and store nothing.
      required:
      - file
    ImportAreaCodesRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
      required:
      - file
    ImportBankAccountsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        dry_run:
          type: boolean
          description: Report, and store nothing.
      required:
      - file
    ImportBankFileRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
      required:
      - file
    ImportContactsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        dry_run:
          type: boolean
          description: Report, and store nothing.
      required:
      - file
    ImportExemptionsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        dry_run:
          type: boolean
          description: Report, and store nothing.
      required:
      - file
    ImportOfficesRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
      required:
      - file
    ImportOpenItemsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        dry_run:
          type: boolean
          description: Report, and store nothing.
      required:
      - file
    ImportPaymentsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
      required:
      - file
    ImportRateCentersRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
      required:
      - file
    ImportServicesRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        dry_run:
          type: boolean
          description: Report, and store nothing.
      required:
      - file
    ImportTariffRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        effective_date:
          type: string
          format: date
          description: 'Empty: the date in the file.'
        is_correction:
          type: boolean
          description: It may take effect in the past.
        replaces_draft:
          type: boolean
          description: If the tariff has a draft, replace all that is in it.
        dry_run:
          type: boolean
          description: Report, and store nothing.
      required:
      - file
    ImportTaxRatesRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
      required:
      - file
    ImportTrunkGroupsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
      required:
      - file
    Interconnection:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        office:
          type: string
          nullable: true
        start_date:
          type: string
          format: date
        wire_center_v:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
        wire_center_h:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
        billing_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
        local_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,7})?$
          nullable: true
          description: What it charges us for local termination, if that is more.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - id
      - office
      - start_date
    Invoice:
      type: object
      properties:
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        account:
          type: string
          title: Account
          readOnly: true
        kind:
          enum:
          - bill
          - final
          - supplementary
          - credit_note
          - open_item
          type: string
          description: |-
            * `bill` - Invoice
            * `final` - Final invoice
            * `supplementary` - Supplementary invoice
            * `credit_note` - Credit note
            * `open_item` - Open item
          x-spec-enum-id: e25ebd97166a0e1c
        date:
          type: string
          format: date
        period_start:
          type: string
          format: date
        period_end:
          type: string
          format: date
          description: The last day billed.
        due_date:
          type: string
          format: date
        previous_balance:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        payments:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Received since the previous bill, less refunds and returns.
        adjustments:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Credit notes since the previous bill.
        past_due:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        new_charges:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        balance:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        credits:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
          nullable: true
        cancelled_by:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
          nullable: true
        undoing:
          type: integer
          nullable: true
          description: Set if it counts as never made.
        lines:
          type: array
          items:
            $ref: '#/components/schemas/Line'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - adjustments
      - balance
      - cancelled_by
      - credits
      - date
      - due_date
      - kind
      - lines
      - new_charges
      - number
      - past_due
      - payments
      - period_end
      - period_start
      - previous_balance
    InvoiceDetail:
      type: object
      properties:
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        account:
          type: string
          title: Account
          readOnly: true
        kind:
          enum:
          - bill
          - final
          - supplementary
          - credit_note
          - open_item
          type: string
          description: |-
            * `bill` - Invoice
            * `final` - Final invoice
            * `supplementary` - Supplementary invoice
            * `credit_note` - Credit note
            * `open_item` - Open item
          x-spec-enum-id: e25ebd97166a0e1c
        date:
          type: string
          format: date
        period_start:
          type: string
          format: date
        period_end:
          type: string
          format: date
          description: The last day billed.
        due_date:
          type: string
          format: date
        previous_balance:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        payments:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Received since the previous bill, less refunds and returns.
        adjustments:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Credit notes since the previous bill.
        past_due:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        new_charges:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        balance:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        credits:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
          nullable: true
        cancelled_by:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
          nullable: true
        undoing:
          type: integer
          nullable: true
          description: Set if it counts as never made.
        lines:
          type: array
          items:
            $ref: '#/components/schemas/Line'
        unpaid:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          readOnly: true
      required:
      - account
      - adjustments
      - balance
      - cancelled_by
      - credits
      - date
      - due_date
      - kind
      - lines
      - new_charges
      - number
      - past_due
      - payments
      - period_end
      - period_start
      - previous_balance
      - unpaid
    Item:
      type: object
      properties:
        description:
          type: string
        workings:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        citation:
          type: string
      required:
      - amount
      - citation
      - description
      - workings
    Job:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        title:
          type: string
          maxLength: 120
        status:
          enum:
          - waiting
          - running
          - done
          - failed
          type: string
          description: |-
            * `waiting` - Waiting
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: 42bf120073247f15
        step:
          type: string
          description: What is being counted.
          maxLength: 120
        done:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        total:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
        error:
          type: string
        result:
          type: string
          nullable: true
          readOnly: true
          description: Gives what the route would have.
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Asked
        finished_at:
          type: string
          format: date-time
          nullable: true
        kept_until:
          type: string
          format: date-time
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - created_at
      - id
      - kept_until
      - result
      - title
      - url
    JoinMasterRequest:
      type: object
      properties:
        master:
          type: string
          minLength: 1
        date:
          type: string
          format: date
      required:
      - master
    JointUser:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 120
        percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
        address:
          type: string
          description: 'Empty: care of the customer.'
        email:
          title: E-mail
          description: 'Empty: its bills are printed.'
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - id
      - name
      - percent
    LedgerCode:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        ledger_account:
          type: string
        tax_name:
          type: string
          default: ''
          maxLength: 80
        place:
          type: string
          default: ''
          maxLength: 80
        code:
          type: string
          maxLength: 40
        name:
          type: string
          maxLength: 160
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - code
      - id
      - ledger_account
      - name
    Letter:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        date:
          type: string
          format: date
        title:
          type: string
          maxLength: 120
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - date
      - id
      - title
    Line:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          enum:
          - opening
          - usage
          - access
          - recurring
          - one_time
          - discount
          - shortfall
          - termination
          - credit
          - late_fee
          - tax
          type: string
          description: |-
            * `opening` - Brought forward
            * `usage` - Toll service
            * `access` - Switched access
            * `recurring` - Monthly services
            * `one_time` - One-time charges
            * `discount` - Discounts
            * `shortfall` - Minimums and commitments
            * `termination` - Early termination
            * `credit` - Credits
            * `late_fee` - Late payment charges
            * `tax` - Taxes and surcharges
          x-spec-enum-id: 313422e54ace5c55
        description:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        citation:
          type: string
        workings:
          type: string
          description: The arithmetic.
        is_unregulated:
          type: boolean
          description: A tax is not marked, since it may be on charges of both sorts.
          readOnly: true
      required:
      - amount
      - citation
      - description
      - id
      - is_unregulated
      - kind
    Load:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        created_by:
          type: string
          nullable: true
        backed_out_by:
          type: string
          nullable: true
        totals:
          type: object
          additionalProperties:
            type: string
        kind:
          enum:
          - accounts
          - open_items
          - services
          - exemptions
          - contacts
          type: string
          description: |-
            * `accounts` - Accounts
            * `open_items` - Open items
            * `services` - Services
            * `exemptions` - Exemptions
            * `contacts` - Contacts
          x-spec-enum-id: 1ac9b49593e4db5d
        file_name:
          type: string
          title: File
          maxLength: 255
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Loaded
        backed_out_at:
          type: string
          format: date-time
          nullable: true
        why:
          type: string
          description: It was backed out.
          maxLength: 200
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - backed_out_by
      - created_at
      - created_by
      - file_name
      - id
      - kind
      - totals
    LoadPriceListRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        name:
          type: string
          minLength: 1
          description: It replaces an earlier list of this name.
        date:
          type: string
          format: date
        citation:
          type: string
          minLength: 1
        tariff:
          type: string
          minLength: 1
        initial_seconds:
          type: integer
          description: For rows that give none.
        increment_seconds:
          type: integer
      required:
      - file
      - name
    Loaded:
      type: object
      properties:
        load:
          $ref: '#/components/schemas/Load'
        reading:
          $ref: '#/components/schemas/FileReading'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - load
      - reading
    Look:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
          nullable: true
        created_by:
          type: string
          nullable: true
        path:
          type: string
          title: At
          maxLength: 200
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: When
        opened_by:
          type: integer
          nullable: true
      required:
      - account
      - created_at
      - created_by
      - id
      - path
    MadeFile:
      type: object
      properties:
        file:
          allOf:
          - $ref: '#/components/schemas/DebitFile'
          nullable: true
          description: Null if no debit was due.
        count:
          type: integer
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        unreadable:
          type: integer
          description: Left out, because their key is missing.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - amount
      - count
      - file
      - unreadable
    MapColumnsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        sample:
          type: string
          minLength: 1
        separator:
          enum:
          - ''
          - comma
          - semicolon
          - tab
          - bar
          - tilde
          - caret
          - colon
          - space
          - fixed
          type: string
          description: |-
            * `` - Tell from the sample
            * `comma` - Comma
            * `semicolon` - Semicolon
            * `tab` - Tab
            * `bar` - Bar
            * `tilde` - Tilde
            * `caret` - Caret
            * `colon` - Colon
            * `space` - Space
            * `fixed` - Fixed width
          x-spec-enum-id: 0d0cb104510ed3d8
        header_lines:
          type: integer
        from:
          type: string
          minLength: 1
        to:
          type: string
          minLength: 1
        answered_at:
          type: string
          minLength: 1
        clock:
          type: string
          minLength: 1
        seconds:
          type: string
          minLength: 1
        ended_at:
          type: string
          minLength: 1
        call_id:
          type: string
          minLength: 1
        disposition:
          type: string
          minLength: 1
        record_kind:
          type: string
          minLength: 1
        in_or_out:
          type: string
          minLength: 1
        account:
          type: string
          minLength: 1
        account_code:
          type: string
          minLength: 1
        type:
          type: string
          minLength: 1
        trunk_group:
          type: string
          minLength: 1
        trunk_in:
          type: string
          minLength: 1
        trunk_out:
          type: string
          minLength: 1
        cic:
          type: string
          minLength: 1
        direction:
          type: string
          minLength: 1
        office:
          type: string
          minLength: 1
        route:
          type: string
          minLength: 1
        tandem_owner:
          type: string
          minLength: 1
        from_lrn:
          type: string
          minLength: 1
        to_lrn:
          type: string
          minLength: 1
        jip:
          type: string
          minLength: 1
        seized_at:
          type: string
          minLength: 1
        answered_value:
          type: string
          minLength: 1
          description: Put commas between several; * is any run.
        call_value:
          type: string
          minLength: 1
          description: Like STOP.
        originating_value:
          type: string
          minLength: 1
          description: If not O.
        terminating_value:
          type: string
          minLength: 1
          description: If not T.
        unit:
          enum:
          - seconds
          - tenths
          - hundredths
          - milliseconds
          - minutes
          type: string
          description: |-
            * `seconds` - Seconds, or h:mm:ss
            * `tenths` - Tenths of a second
            * `hundredths` - Hundredths of a second
            * `milliseconds` - Milliseconds
            * `minutes` - Minutes
          x-spec-enum-id: e7a0ce951b79562c
        time_pattern:
          type: string
          minLength: 1
          description: Only for an odd or day-first time, like %d/%m/%Y %H:%M:%S.
    MatchBankItemRequest:
      type: object
      properties:
        account:
          type: string
          minLength: 1
        payment:
          type: integer
          description: For a return, if several payments fit.
      required:
      - account
    Message:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        attempts:
          type: array
          items:
            $ref: '#/components/schemas/Attempt'
        webhook_id:
          type: string
          description: The same at every attempt.
          maxLength: 40
        event:
          enum:
          - invoice.issued
          - payment.posted
          - payment.undone
          - dispute.changed
          - service.suspended
          - service.disconnected
          - service.restored
          type: string
          description: |-
            * `invoice.issued` - Invoice Issued
            * `payment.posted` - Payment Posted
            * `payment.undone` - Payment Undone
            * `dispute.changed` - Dispute Changed
            * `service.suspended` - Service Suspended
            * `service.disconnected` - Service Disconnected
            * `service.restored` - Service Restored
          x-spec-enum-id: 78ad76195fa833a3
        body:
          type: string
        status:
          enum:
          - waiting
          - delivered
          - failed
          - superseded
          type: string
          description: |-
            * `waiting` - Waiting
            * `delivered` - Delivered
            * `failed` - Failed
            * `superseded` - Superseded
          x-spec-enum-id: 4aae7308d7f610b5
        due_at:
          type: string
          format: date-time
          title: Next try
        created_at:
          type: string
          format: date-time
          readOnly: true
        endpoint:
          type: integer
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - attempts
      - body
      - created_at
      - due_at
      - endpoint
      - event
      - id
      - webhook_id
    MonthCheck:
      type: object
      properties:
        name:
          type: string
        count:
          type: integer
        examples:
          type: array
          items:
            type: string
      required:
      - count
      - examples
      - name
    MonthChecklist:
      type: object
      properties:
        month:
          type: string
          format: date
        checks:
          type: array
          items:
            $ref: '#/components/schemas/MonthCheck'
        books_agree:
          type: boolean
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - books_agree
      - checks
      - month
    MonthClosing:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        month:
          type: string
          format: date
          description: Its first day.
        outstanding:
          type: array
          items:
            type: string
          description: What the checklist still showed.
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Closed
        reopening:
          allOf:
          - $ref: '#/components/schemas/MonthReopening'
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - created_at
      - id
      - month
      - outstanding
      - reopening
    MonthReopening:
      type: object
      properties:
        closing:
          type: integer
        reason:
          type: string
          maxLength: 200
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Reopened
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - closing
      - created_at
      - reason
    MoveChangeRequest:
      type: object
      properties:
        date:
          type: string
          format: date
      required:
      - date
    MoveCircuitRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        same_building:
          type: boolean
    MoveStartRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        monthly_costs:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          description: Only where the tariff passes it on, and at most the service's
            own charge.
        reason:
          type: string
          minLength: 1
          description: Shown on the timeline.
      required:
      - date
    NameAccountCodeRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
        label:
          type: string
          minLength: 1
      required:
      - code
      - label
    NegotiateRateRequest:
      type: object
      properties:
        call_type:
          enum:
          - outbound
          - toll_free
          - card
          - operator
          - conference
          - access
          type: string
          description: |-
            * `outbound` - Outbound
            * `toll_free` - Toll-free
            * `card` - Calling card
            * `operator` - Operator
            * `conference` - Conference
            * `access` - Access
          x-spec-enum-id: 0807ac116e61742b
        direction:
          enum:
          - ''
          - originating
          - terminating
          type: string
          description: |-
            * `` - Both
            * `originating` - Originating
            * `terminating` - Terminating
          x-spec-enum-id: a6e4b6fcfe494ec4
        rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,7})?$
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        reference:
          type: string
          minLength: 1
          description: The contract or competing offer behind it.
      required:
      - call_type
      - rate
      - reference
    NegotiatedRate:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        start_date:
          type: string
          format: date
        end_date:
          type: string
          format: date
          nullable: true
          description: The first day without it.
        call_type:
          enum:
          - outbound
          - toll_free
          - card
          - directory
          - operator
          - conference
          - access
          type: string
          description: |-
            * `outbound` - Outbound
            * `toll_free` - Toll-free
            * `card` - Calling card
            * `directory` - Directory assistance
            * `operator` - Operator
            * `conference` - Conference
            * `access` - Access
          x-spec-enum-id: c2a563f874f1b14f
        direction:
          enum:
          - originating
          - terminating
          - ''
          type: string
          x-spec-enum-id: a6e4b6fcfe494ec4
          description: |-
            Of access.

            * `originating` - Originating
            * `terminating` - Terminating
        rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,7})?$
        reference:
          type: string
          maxLength: 120
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - call_type
      - id
      - rate
      - reference
      - start_date
    Note:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        text:
          type: string
        file_name:
          type: string
          maxLength: 255
        created_at:
          type: string
          format: date-time
          readOnly: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - created_at
      - id
      - text
    Notice:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        kind:
          type: string
          readOnly: true
        earliest_disconnection:
          type: string
          format: date
        ground:
          type: string
          maxLength: 50
          pattern: ^[-a-zA-Z0-9_]+$
        citation:
          type: string
          maxLength: 200
        detail:
          type: string
        date:
          type: string
          format: date
          description: Drafted on; once it is sent, rendered on.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        final_date:
          type: string
          format: date
        status:
          enum:
          - draft
          - sent
          - withdrawn
          - used
          type: string
          description: |-
            * `draft` - Draft
            * `sent` - Sent
            * `withdrawn` - Withdrawn
            * `used` - Acted on
          x-spec-enum-id: 33bc4113e9b874af
          default: draft
        method:
          enum:
          - mail
          - hand
          - email
          - ''
          type: string
          description: |-
            * `mail` - U.S. Mail
            * `hand` - Delivered to the last known address
            * `email` - E-mail or fax
          x-spec-enum-id: 53790b1dc63382eb
        letter:
          type: integer
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - citation
      - date
      - earliest_disconnection
      - final_date
      - ground
      - id
      - kind
    NoticeBatch:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        date:
          type: string
          format: date
        printed:
          type: integer
          maximum: 2147483647
          minimum: 0
        emailed:
          type: integer
          maximum: 2147483647
          minimum: 0
          title: E-mailed
        remarks:
          type: string
          description: What was not sent, or not e-mailed, and why.
        notices:
          type: array
          items:
            type: integer
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - date
      - emailed
      - id
      - notices
      - printed
    Number:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        start_date:
          type: string
          format: date
        end_date:
          type: string
          format: date
          nullable: true
          description: The first day without it.
        number:
          type: string
          maxLength: 10
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - id
      - number
      - start_date
    Office:
      type: object
      properties:
        office:
          type: string
        v:
          type: integer
          maximum: 32767
          minimum: 0
        h:
          type: integer
          maximum: 32767
          minimum: 0
        area:
          description: The incumbent's area, where query rates differ by it.
          oneOf:
          - type: string
            maxLength: 50
            pattern: ^[-a-zA-Z0-9_]+$
          - type: string
            maxLength: 0
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - h
      - office
      - v
    OfficesSaved:
      type: object
      properties:
        saved:
          type: integer
        reading:
          $ref: '#/components/schemas/FileReading'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - reading
      - saved
    Offset:
      type: object
      properties:
        offset:
          allOf:
          - $ref: '#/components/schemas/OffsetAccount'
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - offset
    OffsetAccount:
      type: object
      properties:
        routing:
          type: string
          title: Routing number
          maxLength: 9
        kind:
          enum:
          - checking
          - savings
          type: string
          description: |-
            * `checking` - Checking
            * `savings` - Savings
          x-spec-enum-id: b285c1667e052721
          title: Type
        last_digits:
          type: string
          maxLength: 4
      required:
      - kind
      - last_digits
      - routing
    OpenAccountRequest:
      type: object
      properties:
        bundled:
          type: boolean
        association:
          type: boolean
        long_distance_only:
          type: boolean
        plan:
          type: string
          minLength: 1
        term_months:
          type: integer
          description: 'Empty: month to month.'
        commitment:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: The monthly or annual amount, if the plan has one.
        wire_center_v:
          type: integer
        wire_center_h:
          type: integer
        billing_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          description: 'Our share of a meet-point route. Empty: 100.'
        name:
          type: string
          minLength: 1
        address:
          type: string
          minLength: 1
          description: Where the service is. It decides tax.
        city:
          type: string
          minLength: 1
        state:
          type: string
          minLength: 1
        zip:
          type: string
          minLength: 1
        mailing_address:
          type: string
          minLength: 1
          description: Only if bills and letters go elsewhere.
        mailing_city:
          type: string
          minLength: 1
        mailing_state:
          type: string
          minLength: 1
        mailing_zip:
          type: string
          minLength: 1
        email:
          type: string
          minLength: 1
        cycle_day:
          type: integer
          description: The day of the month on which a billing cycle begins.
        paper_detail:
          type: boolean
        piu:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,0})?$
          description: Percent interstate.
        terminating_piu:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,0})?$
          description: If it differs.
        toll_free_piu:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,0})?$
          description: If it differs.
        opvu:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,0})?$
        tpvu:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,0})?$
        account:
          type: string
          minLength: 1
          description: 'Empty: the next number is given out.'
        start:
          type: string
          format: date
        billing_start:
          type: string
          format: date
          description: If an earlier system billed the days before.
        commitment_used:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: Toward the contract year under way on that day.
        annual_commitment:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: If the month that sets it is past by that day.
        numbers:
          type: array
          items:
            type: string
            minLength: 1
        toll_free_numbers:
          type: array
          items:
            type: string
            minLength: 1
        class:
          enum:
          - business
          - residential
          - carrier
          type: string
          description: |-
            * `business` - Business
            * `residential` - Residential
            * `carrier` - Carrier
          x-spec-enum-id: 00fdc0a80c594982
        reserved_waiver:
          type: string
          minLength: 1
          description: Some waivers hold only if the customer names them before installation.
        existing:
          type: boolean
          description: May keep a grandfathered plan, and pays no order charge.
        awaits_first_use:
          type: boolean
          description: For a new order, where the tariff says so.
      required:
      - address
      - city
      - class
      - name
      - plan
      - start
      - state
      - zip
    OpenDisputeRequest:
      type: object
      properties:
        line:
          type: string
          minLength: 1
        calls:
          type: string
          minLength: 1
          description: 'To dispute only some calls: their ids, from each call''s page.'
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: 'Before tax. Empty: all of it.'
        date:
          type: string
          format: date
        reason:
          type: string
          minLength: 1
        late_reason:
          type: string
          minLength: 1
          description: For supervisors.
      required:
      - reason
    OpenItem:
      type: object
      properties:
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        account:
          type: string
          title: Account
          readOnly: true
        reference:
          type: string
          description: An open item's old number.
          maxLength: 60
        date:
          type: string
          format: date
        due_date:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        late_charged:
          type: boolean
      required:
      - account
      - amount
      - date
      - due_date
      - late_charged
      - number
    Order:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        fee:
          type: string
        date:
          type: string
          format: date
        quantity:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        unit_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,7})?$
        note:
          type: string
          maxLength: 200
        needs_start:
          type: boolean
          description: It is owed only if a contract, number or feature still starts
            on its date.
        installs:
          type: integer
          nullable: true
          description: It is due when this starts, if ever.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - date
      - fee
      - id
      - unit_price
    OrderCircuitRequest:
      type: object
      properties:
        fee:
          type: string
          minLength: 1
        circuit:
          type: string
          minLength: 1
        office:
          type: string
          minLength: 1
        quantity:
          type: integer
        trunks:
          type: integer
        date:
          type: string
          format: date
        existing:
          type: boolean
          description: No order or installation charge.
      required:
      - fee
    OrderWorkRequest:
      type: object
      properties:
        fee:
          type: string
          minLength: 1
        quantity:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
        unit_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          description: Only where the tariff files no price.
        date:
          type: string
          format: date
        note:
          type: string
          minLength: 1
          description: Shown on the bill.
      required:
      - fee
    Outage:
      type: object
      properties:
        started_at:
          type: string
          format: date-time
        ended_at:
          type: string
          format: date-time
        credit:
          $ref: '#/components/schemas/Item'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - credit
      - ended_at
      - started_at
    Outcomes:
      type: object
      properties:
        rated:
          type: integer
        not_billable:
          type: integer
        held:
          type: integer
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - held
      - not_billable
      - rated
    PaginatedAccountList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Account'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedAccountNoteList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/AccountNote'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedActivityList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Activity'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedAdjustmentList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Adjustment'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedApprovalList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Approval'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedArrangementList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Arrangement'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedAuthorityList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Authority'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedBankItemList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/BankItem'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedBillRunItemList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/BillRunItem'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedBillRunList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/BillRun'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedCallList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Call'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedChangeList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Change'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedComparisonList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Comparison'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedComplaintList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Complaint'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedDebitFileList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/DebitFile'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedDebitList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Debit'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedDepositDemandList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/DepositDemand'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedDepositEntryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/DepositEntry'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedDisputeList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Dispute'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedDraftList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Draft'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedEndpointList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Endpoint'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedHeldCauseList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/HeldCause'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedImportList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Import'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedInvoiceList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Invoice'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedJobList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Job'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedLedgerCodeList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/LedgerCode'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedLetterList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Letter'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedLoadList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Load'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedLookList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Look'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedMessageList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Message'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedMonthClosingList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/MonthClosing'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedNoticeBatchList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/NoticeBatch'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedNoticeList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedOfficeList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Office'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedOpenItemList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedPaymentList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Payment'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedPlanList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Plan'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedPortalCodeList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/PortalCode'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedPortalLoginList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/PortalLogin'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedPortalMailingList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/PortalMailing'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedPrefixRateList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/PrefixRate'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedPriceListList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/PriceList'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedPrintBatchList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/PrintBatch'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedRateCorrectionItemList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/RateCorrectionItem'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedRateCorrectionList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/RateCorrection'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedRejectedRowList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/RejectedRow'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedServiceActionList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/ServiceAction'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedSourceList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Source'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedTariffList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Tariff'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedTrunkGroupList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/TrunkGroup'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedTrunkMinutesList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/TrunkMinutes'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PaginatedUndoingList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Undoing'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PasswordSet:
      type: object
      properties:
        created_at:
          type: string
          format: date-time
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - created_at
    PayOnceRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        kind:
          enum:
          - checking
          - savings
          type: string
          description: |-
            * `checking` - Checking
            * `savings` - Savings
          x-spec-enum-id: b285c1667e052721
        routing:
          type: string
          minLength: 1
        bank_account:
          type: string
          minLength: 1
        is_online:
          type: boolean
      required:
      - amount
    Payment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        invoice:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          readOnly: true
          nullable: true
        kind:
          enum:
          - payment
          - refund
          - return
          - write_off
          - recovery
          - deposit
          - interest
          type: string
          description: |-
            * `payment` - Payment
            * `refund` - Refund
            * `return` - Returned payment
            * `write_off` - Write-off
            * `recovery` - Write-off recovered
            * `deposit` - Deposit applied
            * `interest` - Deposit interest
          x-spec-enum-id: fd441fd9caf6048b
          default: payment
        date:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        method:
          enum:
          - check
          - cash
          - bank
          - card
          - ''
          type: string
          description: |-
            * `check` - Check
            * `cash` - Cash
            * `bank` - Bank transfer or draft
            * `card` - Card
          x-spec-enum-id: 4797ff1383e61041
        reference:
          type: string
          default: ''
          maxLength: 120
        card_fee:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Taken with the payment; never on an invoice.
        reverses:
          type: integer
          nullable: true
        follows:
          type: integer
          nullable: true
          description: For a recovery, the payment that brought it.
        corrects:
          type: integer
          nullable: true
          description: The payment as it was wrongly keyed.
        undoing:
          type: integer
          nullable: true
          description: Set if it counts as never made.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - amount
      - date
      - id
      - invoice
    PaymentImport:
      type: object
      properties:
        posted:
          type: integer
        duplicates:
          type: integer
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        reading:
          $ref: '#/components/schemas/FileReading'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - amount
      - duplicates
      - posted
      - reading
    Place:
      type: object
      properties:
        start_date:
          type: string
          format: date
          nullable: true
          readOnly: true
        address:
          type: string
        city:
          type: string
        state:
          type: string
        zip:
          type: string
        time_zone:
          type: string
      required:
      - address
      - city
      - start_date
      - state
      - time_zone
      - zip
    Plan:
      type: object
      properties:
        code:
          type: string
          maxLength: 50
          pattern: ^[-a-zA-Z0-9_]+$
        name:
          type: string
          maxLength: 80
        tariff:
          type: string
          readOnly: true
        section:
          type: string
          maxLength: 30
        first_revision:
          type: integer
        first_date:
          type: string
          format: date
      required:
      - code
      - first_date
      - first_revision
      - name
      - section
      - tariff
    PlanComparison:
      type: object
      properties:
        period_start:
          type: string
          format: date
        period_end:
          type: string
          format: date
        calls:
          type: integer
        options:
          type: array
          items:
            $ref: '#/components/schemas/PlanOption'
      required:
      - calls
      - options
      - period_end
      - period_start
    PlanOption:
      type: object
      properties:
        plan:
          type: string
        term_months:
          type: integer
        commitment:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        is_present:
          type: boolean
        usage:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        fees:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        minimums:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        total:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        unpriced:
          type: integer
        citation:
          type: string
      required:
      - citation
      - commitment
      - fees
      - is_present
      - minimums
      - plan
      - term_months
      - total
      - unpriced
      - usage
    Portal:
      type: object
      properties:
        is_on:
          type: boolean
          title: 'On'
        address:
          description: Where customers reach it, like https://billing.example.com.
          oneOf:
          - type: string
            format: uri
            maxLength: 200
          - type: string
            maxLength: 0
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
    PortalCode:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        created_by:
          type: string
          nullable: true
        method:
          enum:
          - print
          - email
          type: string
          description: |-
            * `print` - By mail
            * `email` - By e-mail
          x-spec-enum-id: 8bb668f1b3b31010
        address:
          type: string
        is_requested:
          type: boolean
          title: Asked for on the portal
        created_at:
          type: string
          format: date-time
          title: Made
        expires_at:
          type: string
          format: date-time
          title: Expires
        used_at:
          type: string
          format: date-time
          nullable: true
          title: Used
        is_withdrawn:
          type: boolean
          title: Withdrawn
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - address
      - created_at
      - created_by
      - expires_at
      - id
      - method
    PortalLetterBatch:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          title: Made
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - created_at
      - id
    PortalLogin:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        ended_by:
          type: string
          nullable: true
        email:
          type: string
          format: email
          title: E-mail
          description: Only a name to sign in by.
          maxLength: 254
        created_at:
          type: string
          format: date-time
          title: Enrolled
        signed_in_at:
          type: string
          format: date-time
          nullable: true
          title: Last sign-in
        ended_at:
          type: string
          format: date-time
          nullable: true
          title: Ended
        why_ended:
          type: string
          maxLength: 200
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - created_at
      - email
      - ended_by
      - id
    PortalMailing:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        title:
          type: string
        address:
          type: string
        method:
          enum:
          - print
          - email
          type: string
          description: |-
            * `print` - By mail
            * `email` - By e-mail
          x-spec-enum-id: 8bb668f1b3b31010
        created_at:
          type: string
          format: date-time
          title: Made
        sent_at:
          type: string
          format: date-time
          nullable: true
          title: Sent
        error:
          type: string
        code:
          type: integer
          nullable: true
        batch:
          type: integer
          nullable: true
      required:
      - account
      - address
      - created_at
      - id
      - method
      - title
    PrefixRate:
      type: object
      properties:
        prefix:
          type: string
          description: With its country code.
          maxLength: 15
        destination:
          type: string
          maxLength: 80
        rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,7})?$
          nullable: true
          title: A minute
          description: 'Empty: its calls are held.'
        connection_fee:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,7})?$
        initial_seconds:
          type: integer
          maximum: 32767
          minimum: 0
        increment_seconds:
          type: integer
          maximum: 32767
          minimum: 0
        start_date:
          type: string
          format: date
          nullable: true
          title: From
          description: 'Empty: the list''s.'
        end_date:
          type: string
          format: date
          nullable: true
          title: Until before
          description: The first day without this rate.
        price_list:
          type: integer
      required:
      - increment_seconds
      - initial_seconds
      - prefix
      - price_list
    PriceCallRequest:
      type: object
      properties:
        plan:
          type: string
          minLength: 1
        seconds:
          type: integer
        answered_at:
          type: string
          format: date-time
          description: 'Empty: now.'
        type:
          enum:
          - ''
          - outbound
          - toll_free
          - card
          - directory
          - operator
          - conference
          - access
          type: string
          description: |-
            * `` - Tell from the numbers
            * `outbound` - Outbound
            * `toll_free` - Toll-free
            * `card` - Calling card
            * `directory` - Directory assistance
            * `operator` - Operator
            * `conference` - Conference
            * `access` - Access
          x-spec-enum-id: c2a563f874f1b14f
        from:
          type: string
          minLength: 1
        to:
          type: string
          minLength: 1
          description: 'Empty: within the state.'
        term_months:
          type: integer
        commitment:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        miles:
          type: integer
        requests:
          type: integer
        operator:
          type: string
          minLength: 1
        bundled:
          type: boolean
        payphone:
          type: boolean
      required:
      - plan
      - seconds
    PriceList:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        tariff:
          type: string
          nullable: true
        prefixes:
          type: integer
        reading:
          allOf:
          - $ref: '#/components/schemas/FileReading'
          nullable: true
        name:
          type: string
          maxLength: 80
        citation:
          type: string
          description: What bills cite.
          maxLength: 160
        effective_date:
          type: string
          format: date
          title: In force from
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Loaded
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - citation
      - created_at
      - effective_date
      - id
      - name
      - prefixes
      - reading
    PricedCall:
      type: object
      properties:
        status:
          type: string
        billed_seconds:
          type: integer
          nullable: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        citation:
          type: string
          nullable: true
        reason:
          type: string
          nullable: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - amount
      - billed_seconds
      - citation
      - reason
      - status
    PrintBatch:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Made
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - created_at
      - id
    Quote:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Item'
        notes:
          type: array
          items:
            type: string
        charge:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        advance_credit:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        is_estimate:
          type: boolean
          description: The bill works the charges out again.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - advance_credit
      - charge
      - is_estimate
      - items
      - net
      - notes
    RateCorrection:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        accounts:
          type: integer
        waiting:
          type: integer
        corrected:
          type: integer
        set_aside:
          type: integer
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        status:
          enum:
          - waiting
          - running
          - done
          - failed
          type: string
          description: |-
            * `waiting` - Waiting
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: 42bf120073247f15
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Published
        finished_at:
          type: string
          format: date-time
          nullable: true
        revision:
          type: integer
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - accounts
      - corrected
      - created_at
      - difference
      - id
      - revision
      - set_aside
      - waiting
    RateCorrectionItem:
      type: object
      properties:
        correction:
          type: integer
        account:
          type: string
          title: Account
          readOnly: true
        status:
          enum:
          - waiting
          - corrected
          - unchanged
          - set_aside
          type: string
          description: |-
            * `waiting` - Waiting
            * `corrected` - Corrected
            * `unchanged` - Unchanged
            * `set_aside` - Set aside
          x-spec-enum-id: ee329bc99529d3f6
        reason:
          type: string
        calls_changed:
          type: integer
          maximum: 2147483647
          minimum: 0
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          description: In calls and billed charges, before tax.
      required:
      - account
      - correction
    RateHeldCallsRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: 'Empty: every held call.'
        source:
          type: string
          minLength: 1
          description: For calls whose import named no source.
    RecordComplaintRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: 'Empty: the customer.'
        received_date:
          type: string
          format: date
        address:
          type: string
          minLength: 1
          description: 'Empty: the account''s.'
        nature:
          type: string
          minLength: 1
        is_written:
          type: boolean
      required:
      - nature
    RefundOverpaymentRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        paid_date:
          type: string
          format: date
        date:
          type: string
          format: date
      required:
      - amount
      - paid_date
    RefundRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        date:
          type: string
          format: date
        reference:
          type: string
          minLength: 1
      required:
      - amount
    RejectedRow:
      type: object
      properties:
        call_import:
          type: integer
        line:
          type: integer
          maximum: 2147483647
          minimum: 0
        problem:
          type: string
        raw:
          type: string
          title: Row
      required:
      - call_import
      - line
      - problem
      - raw
    ReleaseHeldCallsRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
        call:
          type: string
          minLength: 1
          description: 'Empty: all of them.'
      required:
      - reason
    ReleaseNumberRequest:
      type: object
      properties:
        last_date:
          type: string
          format: date
    Removal:
      type: object
      properties:
        calls:
          type: integer
        to_send_again:
          type: array
          items:
            $ref: '#/components/schemas/Import'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - calls
      - to_send_again
    ReopenMonthRequest:
      type: object
      properties:
        month:
          type: string
          minLength: 1
          description: As YYYY-MM.
        reason:
          type: string
          minLength: 1
      required:
      - month
      - reason
    Report:
      type: object
      properties:
        columns:
          type: array
          items:
            type: string
        rows:
          type: array
          items:
            type: array
            items:
              type: string
        totals:
          type: array
          items:
            type: string
          description: Of all pages.
        row_keys:
          type: array
          items:
            type: string
          description: By which each row's records are asked for.
        count:
          type: integer
          description: The rows of all pages.
        is_closed:
          type: boolean
      required:
      - columns
      - rows
      - totals
    ReportFactorRequest:
      type: object
      properties:
        kind:
          enum:
          - piu
          - terminating_piu
          - toll_free_piu
          - facility_piu
          - opvu
          - tpvu
          type: string
          description: |-
            * `piu` - PIU
            * `terminating_piu` - Terminating PIU
            * `toll_free_piu` - Toll-free PIU
            * `facility_piu` - Facility PIU
            * `opvu` - OPVU
            * `tpvu` - TPVU
          x-spec-enum-id: 499e110b8148ee08
        percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,0})?$
          description: As the carrier's report states it.
        date:
          type: string
          format: date
      required:
      - kind
      - percent
    ReportRecord:
      type: object
      properties:
        date:
          type: string
          format: date
        account:
          type: string
        description:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        invoice:
          type: integer
          nullable: true
      required:
      - account
      - amount
      - date
      - description
      - invoice
    ReportRecords:
      type: object
      properties:
        records:
          type: array
          items:
            $ref: '#/components/schemas/ReportRecord'
        count:
          type: integer
        total:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
      required:
      - count
      - records
      - total
    RequestAuditRequest:
      type: object
      properties:
        date:
          type: string
          format: date
    RerateRequest:
      type: object
      properties:
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
      required:
      - first_date
    Rerating:
      type: object
      properties:
        calls:
          type: integer
        changed:
          type: integer
        unpriceable:
          type: integer
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - calls
      - changed
      - difference
      - unpriceable
    ResolveDisputeRequest:
      type: object
      properties:
        credit:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: Before tax. All of it upholds the dispute; 0 denies it.
        finding:
          type: string
          minLength: 1
          description: Goes in the letter.
      required:
      - credit
      - finding
    RestoreRequest:
      type: object
      properties:
        waive_fee:
          type: boolean
          description: No reconnection fee is charged.
    ReturnDepositRequest:
      type: object
      properties:
        by_check:
          type: boolean
          description: Otherwise it is credited to the account.
        early:
          type: boolean
          description: For supervisors.
    ReturnPaymentRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        reason:
          type: string
          minLength: 1
        our_mistake:
          type: boolean
          description: No charge is made. For a slip in keying, use Correct this payment.
    ReturnRate:
      type: object
      properties:
        name:
          type: string
        returns:
          type: integer
        debits:
          type: integer
        percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
        limit:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
        is_over:
          type: boolean
      required:
      - debits
      - is_over
      - limit
      - name
      - percent
      - returns
    ReviewFactorRequest:
      type: object
      properties:
        decision:
          enum:
          - verified
          - questioned
          - rejected
          type: string
          description: |-
            * `verified` - Verify it
            * `questioned` - Ask for more support
            * `rejected` - Reject it
          x-spec-enum-id: 1ea58ce801378228
        date:
          type: string
          format: date
          description: Of the decision, or of the support's arrival.
      required:
      - decision
    Revision:
      type: object
      properties:
        number:
          type: integer
          maximum: 2147483647
          minimum: 0
        effective_date:
          type: string
          format: date
        note:
          type: string
          description: What changes, and why.
          maxLength: 200
        is_correction:
          type: boolean
          description: Mends a wrongly entered revision, so it may take effect in
            the past.
        published_at:
          type: string
          format: date-time
          nullable: true
      required:
      - effective_date
      - number
    RevokeAuthorityRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
    SaveOfficeRequest:
      type: object
      properties:
        office:
          type: string
          minLength: 1
        v:
          type: integer
        h:
          type: integer
        area:
          type: string
          minLength: 1
          description: 'In Minnesota: embarq or citizens. Empty: Qwest''s.'
      required:
      - h
      - office
      - v
    SaveTrunkGroupRequest:
      type: object
      properties:
        trunk_group:
          type: string
          minLength: 1
          description: As the switch writes it.
        cic:
          type: string
          minLength: 1
          description: Give a trunk group, a CIC or both.
        account:
          type: string
          minLength: 1
        office:
          type: string
          minLength: 1
        route:
          enum:
          - ''
          - direct
          - tandem
          - transit
          type: string
          description: |-
            * `` - —
            * `direct` - Direct
            * `tandem` - Tandem
            * `transit` - Transit
          x-spec-enum-id: c646a2a167223bfa
        tandem_owner:
          enum:
          - ''
          - own
          - third_party
          type: string
          description: |-
            * `` - Not known
            * `own` - Own
            * `third_party` - Third party
          x-spec-enum-id: 075f22b68a5433f2
        direction:
          enum:
          - ''
          - originating
          - terminating
          type: string
          x-spec-enum-id: a6e4b6fcfe494ec4
          description: |-
            For records that give none.

            * `` - Both ways
            * `originating` - Originating
            * `terminating` - Terminating
        source:
          type: string
          minLength: 1
          description: 'A source''s code. Empty: every source.'
        start:
          type: string
          format: date
          description: 'Empty: the carrier''s first day.'
        last_date:
          type: string
          format: date
        no_charge:
          type: boolean
          description: As a trunk group of our own. Leave the carrier empty.
      required:
      - account
      - office
      - route
    SendCodeRequest:
      type: object
      properties:
        method:
          enum:
          - ''
          - print
          - email
          type: string
          description: |-
            * `` - By e-mail if it can, else by mail
            * `print` - By mail
            * `email` - By e-mail
          x-spec-enum-id: 8bb668f1b3b31010
    SendCopyRequest:
      type: object
      properties:
        address:
          type: string
          minLength: 1
          description: 'Empty: where the bills usually go.'
        unit_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          description: Only where the tariff files no price.
        free:
          type: boolean
          description: No fee is charged.
    SendDueNoticesRequest:
      type: object
      properties:
        paper_only:
          type: boolean
          description: None goes by e-mail.
    SendNoticeRequest:
      type: object
      properties:
        method:
          enum:
          - mail
          - hand
          - email
          type: string
          description: |-
            * `mail` - U.S. Mail
            * `hand` - Delivered to the last known address
            * `email` - E-mail or fax
          x-spec-enum-id: 53790b1dc63382eb
        date:
          type: string
          format: date
      required:
      - method
    Service:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        office:
          type: string
          nullable: true
        start_date:
          type: string
          format: date
        end_date:
          type: string
          format: date
          nullable: true
          description: The first day without it.
        fee_code:
          type: string
          maxLength: 50
          pattern: ^[-a-zA-Z0-9_]+$
        name:
          type: string
          maxLength: 100
        quantity:
          type: integer
          maximum: 2147483647
          minimum: 0
        number:
          type: string
          description: The toll-free number that has it.
          maxLength: 10
        order_date:
          type: string
          format: date
          nullable: true
        trunks:
          type: integer
          maximum: 2147483647
          minimum: 0
        circuit:
          type: string
          maxLength: 60
        miles:
          type: integer
          maximum: 2147483647
          minimum: 0
          description: As they were when it was ordered.
        is_moved_in:
          type: boolean
          description: It was loaded from an earlier system.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - fee_code
      - id
      - name
      - office
      - start_date
    ServiceAction:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        kind:
          enum:
          - suspend
          - disconnect
          - restore
          type: string
          description: |-
            * `suspend` - Suspended
            * `disconnect` - Disconnected
            * `restore` - Restored
          x-spec-enum-id: b7bb5dbea0e22e24
        date:
          type: string
          format: date
        ground:
          oneOf:
          - type: string
            maxLength: 50
            pattern: ^[-a-zA-Z0-9_]+$
          - type: string
            maxLength: 0
        evidence:
          type: string
        commission_order:
          type: string
          maxLength: 120
        verdict:
          description: Every rule checked at the moment of the cut.
        undoing:
          type: integer
          nullable: true
          description: Set if it counts as never made.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - date
      - id
      - kind
    SetInterconnectionRequest:
      type: object
      properties:
        wire_center_v:
          type: integer
        wire_center_h:
          type: integer
        billing_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          description: 'Our share of a meet-point route. Empty: 100.'
        office:
          type: string
          minLength: 1
        local_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,7})?$
          description: What the carrier charges us a minute for local calls.
        date:
          type: string
          format: date
    SetJointUserRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
        percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          description: 0 ends the arrangement.
        address:
          type: string
          minLength: 1
          description: 'Empty: as it was, or care of the customer.'
        email:
          type: string
          minLength: 1
          description: 'Empty: as it was.'
        on_paper:
          type: boolean
      required:
      - name
      - percent
    SetLedgerCodeRequest:
      type: object
      properties:
        ledger_account:
          enum:
          - '1000'
          - '1100'
          - '2100'
          - '2200'
          - '2250'
          - '3000'
          - '4000'
          - '4050'
          - '4100'
          - '4200'
          - '4300'
          - '4400'
          - '4500'
          - '4600'
          - '4800'
          - '4900'
          - '6000'
          - '6100'
          type: string
          description: |-
            * `1000` - 1000 Cash
            * `1100` - 1100 Accounts receivable
            * `2100` - 2100 Taxes payable
            * `2200` - 2200 Customer deposits
            * `2250` - 2250 Unclaimed deposits
            * `3000` - 3000 Opening balances
            * `4000` - 4000 Toll revenue
            * `4050` - 4050 Access revenue
            * `4100` - 4100 Monthly service revenue
            * `4200` - 4200 One-time revenue
            * `4300` - 4300 Commitment revenue
            * `4400` - 4400 Termination revenue
            * `4500` - 4500 Late payment revenue
            * `4600` - 4600 Card fee revenue
            * `4800` - 4800 Discounts
            * `4900` - 4900 Credits and allowances
            * `6000` - 6000 Bad debt expense
            * `6100` - 6100 Deposit interest expense
          x-spec-enum-id: 92cd49a4d7b3c19b
        code:
          type: string
          minLength: 1
        name:
          type: string
          minLength: 1
          description: As your accounting package has it.
        tax_name:
          type: string
          minLength: 1
          description: 'Empty: every tax with no code.'
        place:
          type: string
          minLength: 1
          description: 'As the tax report shows it. Empty: everywhere.'
      required:
      - code
      - ledger_account
      - name
    SetOffsetAccountRequest:
      type: object
      properties:
        routing:
          type: string
          minLength: 1
          description: 'Empty: our bank''s.'
        bank_account:
          type: string
          minLength: 1
        kind:
          enum:
          - checking
          - savings
          type: string
          description: |-
            * `checking` - Checking
            * `savings` - Savings
          x-spec-enum-id: b285c1667e052721
    SetPasswordRequest:
      type: object
      properties:
        proof:
          enum:
          - password
          - call_back
          - photo_id
          type: string
          description: |-
            * `password` - The caller gave the account's password
            * `call_back` - I called back on the telephone number of record
            * `photo_id` - The customer is here with a photo ID
          x-spec-enum-id: 043f8cb85731b995
        password:
          type: string
          minLength: 1
        new_password:
          type: string
          minLength: 1
      required:
      - new_password
      - proof
    SetPortalRequest:
      type: object
      properties:
        is_on:
          type: boolean
        address:
          type: string
          minLength: 1
          description: Where they reach it, like https://billing.example.com.
    SheetPart:
      type: object
      properties:
        title:
          type: string
        note:
          type: string
        columns:
          type: array
          items:
            type: string
        rows:
          type: array
          items:
            type: array
            items:
              type: string
      required:
      - columns
      - note
      - rows
      - title
    Source:
      type: object
      properties:
        account:
          type: string
          nullable: true
        code:
          type: string
          maxLength: 50
          pattern: ^[-a-zA-Z0-9_]+$
        name:
          type: string
          maxLength: 80
        time_zone:
          type: string
          maxLength: 60
        omits_plus:
          type: boolean
          description: It writes E.164 numbers with no +.
        encoding:
          type: string
          maxLength: 30
        date_order:
          type: string
          maxLength: 12
        dial_out_prefixes:
          type: array
          items:
            type: string
            maxLength: 30
        home_area_code:
          type: string
          maxLength: 3
        local_prefixes:
          type: array
          items:
            type: string
            maxLength: 30
        free_numbers:
          type: array
          items:
            type: string
            maxLength: 30
        free_callers:
          type: array
          items:
            type: string
            maxLength: 30
        quiet_after_hours:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
        column_map:
          nullable: true
          description: 'Empty: a known format.'
        created_at:
          type: string
          format: date-time
          readOnly: true
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - code
      - created_at
      - name
      - time_zone
    Standing:
      type: object
      properties:
        balance:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        past_due:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        unbilled_usage:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        next_bill_date:
          type: string
          format: date
          nullable: true
        commitments:
          type: array
          items:
            $ref: '#/components/schemas/Commitment'
        waiting_lines:
          type: array
          items:
            $ref: '#/components/schemas/Item'
      required:
      - balance
      - commitments
      - next_bill_date
      - past_due
      - unbilled_usage
      - waiting_lines
    StartBillRunRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        cycle_day:
          type: integer
          description: 'Empty: every cycle day.'
        account:
          type: string
          minLength: 1
          description: 'Empty: every account.'
        preview:
          type: boolean
          description: Works out every bill, and issues none.
    StartServiceRequest:
      type: object
      properties:
        fee:
          type: string
          minLength: 1
        number:
          type: string
          minLength: 1
          description: 'For a feature that belongs to one. Empty: the first that does
            not have it.'
        quantity:
          type: integer
        date:
          type: string
          format: date
        existing:
          type: boolean
          description: No order or installation charge.
      required:
      - fee
    Step:
      type: object
      properties:
        label:
          type: string
        arithmetic:
          type: string
        amount:
          type: string
          format: decimal
        section:
          type: string
      required:
      - amount
      - arithmetic
      - label
      - section
    StopRenewalRequest:
      type: object
      properties:
        date:
          type: string
          format: date
    StopServiceRequest:
      type: object
      properties:
        last_date:
          type: string
          format: date
    TakeAdvanceRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        monthly_estimate:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        date:
          type: string
          format: date
        reference:
          type: string
          minLength: 1
      required:
      - amount
      - monthly_estimate
    TakeDepositRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        monthly_estimate:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: 'Empty: the mean of the last three bills.'
        date:
          type: string
          format: date
        reference:
          type: string
          minLength: 1
      required:
      - amount
    TakePaymentRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        date:
          type: string
          format: date
        method:
          enum:
          - check
          - cash
          - bank
          - card
          type: string
          description: |-
            * `check` - Check
            * `cash` - Cash
            * `bank` - Bank transfer or draft
            * `card` - Card
          x-spec-enum-id: 4797ff1383e61041
        reference:
          type: string
          minLength: 1
          description: The check number, say.
        invoice:
          type: string
          minLength: 1
        card_fee:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: Taken on top of a card payment, where the tariff allows it.
      required:
      - amount
    TakenColumn:
      type: object
      properties:
        column:
          type: string
          description: Its header in the file.
        read_as:
          type: string
        by:
          type: string
          description: name, words, place, map or kept map.
      required:
      - by
      - column
      - read_as
    Tariff:
      type: object
      properties:
        revisions:
          type: array
          items:
            $ref: '#/components/schemas/Revision'
        code:
          type: string
          maxLength: 50
          pattern: ^[-a-zA-Z0-9_]+$
        carrier:
          type: string
          description: The short name, for citations.
          maxLength: 40
        legal_name:
          type: string
          maxLength: 120
        number:
          type: string
          description: 'As filed: W.V. P.S.C. Tariff No. 1.'
          maxLength: 80
        kind:
          enum:
          - retail
          - access
          type: string
          description: |-
            * `retail` - Retail
            * `access` - Access
          x-spec-enum-id: 58eb97af98dfbe20
        state:
          type: string
          maxLength: 2
        time_zone:
          type: string
          maxLength: 60
        address:
          type: string
        phone:
          type: string
          title: Toll-free number
          maxLength: 30
        commission:
          type: string
          description: Where a customer may complain.
        ocn:
          title: Our OCN
          description: Our operating company number in this state, for carriers' invoices.
          oneOf:
          - type: string
            pattern: ^[0-9A-Z]{4}$
            maxLength: 4
          - type: string
            maxLength: 0
        is_hidden:
          type: boolean
          title: Hidden
          description: 'We do not use it: forms leave its plans out. Accounts on it
            go on as they are.'
      required:
      - carrier
      - code
      - legal_name
      - number
      - revisions
      - state
      - time_zone
    TariffImported:
      type: object
      properties:
        tariff:
          type: string
        draft:
          $ref: '#/components/schemas/Revision'
        notes:
          type: array
          items:
            type: string
        obstacles:
          type: array
          items:
            type: string
          description: Why the draft cannot be published yet.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - draft
      - notes
      - obstacles
      - tariff
    Task:
      type: object
      properties:
        due_date:
          type: string
          format: date
        account:
          type: string
          nullable: true
        title:
          type: string
        url:
          type: string
      required:
      - due_date
      - title
      - url
    TaxExemption:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        start_date:
          type: string
          format: date
        end_date:
          type: string
          format: date
          nullable: true
          description: The first day without it.
        level:
          enum:
          - federal
          - state
          - local
          - ''
          type: string
          x-spec-enum-id: f64fcb5268660c3d
          description: |-
            Blank: all.

            * `federal` - Federal
            * `state` - State
            * `local` - Local
        tax_name:
          type: string
          description: 'Blank: all of that level.'
          maxLength: 80
        certificate:
          type: string
          maxLength: 120
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - certificate
      - id
      - start_date
    TaxRateImport:
      type: object
      properties:
        added:
          type: integer
        ended:
          type: integer
          description: Open-ended rates that a later one ended.
        duplicates:
          type: integer
        reading:
          $ref: '#/components/schemas/FileReading'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - added
      - duplicates
      - ended
      - reading
    TimelineEntry:
      type: object
      properties:
        date:
          type: string
          format: date
        kind:
          type: string
        title:
          type: string
        detail:
          type: string
        url:
          type: string
      required:
      - date
      - detail
      - kind
      - title
      - url
    TrunkGroup:
      type: object
      properties:
        id:
          type: integer
        trunk_group:
          type: string
        cic:
          type: string
        account:
          type: string
          nullable: true
        office:
          type: string
          nullable: true
        route:
          type: string
        tandem_owner:
          type: string
        direction:
          type: string
        source:
          type: string
        start:
          type: string
          format: date
        last_date:
          type: string
          format: date
          nullable: true
      required:
      - cic
      - direction
      - id
      - last_date
      - office
      - route
      - source
      - start
      - tandem_owner
      - trunk_group
    TrunkGroupsSaved:
      type: object
      properties:
        saved:
          type: integer
        rated:
          type: integer
          description: Of the records that were held.
        not_billable:
          type: integer
        held:
          type: integer
        moved:
          type: integer
          description: Records rated before, and now changed.
        reading:
          $ref: '#/components/schemas/FileReading'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - held
      - moved
      - not_billable
      - rated
      - reading
      - saved
    TrunkMapping:
      type: object
      properties:
        saved:
          type: integer
        rated:
          type: integer
          description: Of the records that were held.
        not_billable:
          type: integer
        held:
          type: integer
        moved:
          type: integer
          description: Records rated before, and now changed.
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - held
      - moved
      - not_billable
      - rated
      - saved
    TrunkMinutes:
      type: object
      properties:
        day:
          type: string
          format: date
        trunk_group:
          type: string
        account:
          type: string
        records:
          type: integer
        minutes:
          type: string
          format: decimal
        intrastate:
          type: string
          format: decimal
        interstate:
          type: string
          format: decimal
        local:
          type: string
          format: decimal
        by_factor:
          type: string
          format: decimal
      required:
      - account
      - by_factor
      - day
      - interstate
      - intrastate
      - local
      - minutes
      - records
      - trunk_group
    UndoDisconnectionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
      required:
      - reason
    UndoWriteOffRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
      required:
      - reason
    Undoing:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        account:
          type: string
          title: Account
          readOnly: true
        kind:
          enum:
          - bill_run
          - payment
          - write_off
          - deposit
          - start
          - change
          - closing
          - disconnection
          type: string
          description: |-
            * `bill_run` - Bills voided
            * `payment` - Payment corrected
            * `write_off` - Write-off undone
            * `deposit` - Deposit's credit undone
            * `start` - Start of service moved
            * `change` - Change withdrawn
            * `closing` - Closing withdrawn
            * `disconnection` - Disconnection undone
          x-spec-enum-id: 96e4f66f074aa659
        summary:
          type: string
        reason:
          type: string
          maxLength: 200
        run:
          type: integer
          nullable: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: When
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - account
      - created_at
      - id
      - kind
      - summary
    UpdateComplaintRequest:
      type: object
      properties:
        status:
          type: string
          minLength: 1
        closes:
          type: boolean
      required:
      - status
    UploadCallsRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: Plain text, gzip, zip or xlsx.
        columns:
          type: string
          minLength: 1
          description: 'By header, what to read a column as: {"Peak": "rate"}. ""
            ignores it.'
        keep_map:
          type: boolean
          description: Use these columns for every file with this header.
        encoding:
          type: string
          minLength: 1
        date_order:
          enum:
          - ''
          - month_first
          - day_first
          type: string
          description: |-
            * `` - Not known: taken as month first
            * `month_first` - Month first: 03/31/2026
            * `day_first` - Day first: 31/03/2026
          x-spec-enum-id: ed72101b7de433c1
        source:
          type: string
          minLength: 1
          description: Its time zone, dial plan and column map are used.
        format:
          enum:
          - ''
          - native
          - asterisk
          - asterisk-custom
          - freeswitch
          - cucm
          - emi
          - metaswitch
          - broadworks
          - ribbon
          type: string
          description: |-
            * `` - Tell from the content
            * `native` - tariffweb's own
            * `asterisk` - Asterisk Master.csv
            * `asterisk-custom` - Asterisk, cdr_custom order
            * `freeswitch` - FreeSWITCH Master.csv
            * `cucm` - Cisco CUCM
            * `emi` - EMI category 11
            * `metaswitch` - Metaswitch XML
            * `broadworks` - BroadWorks CSV
            * `ribbon` - Ribbon (Sonus) CSV
          x-spec-enum-id: 421f6c127e92e0a7
        timezone:
          type: string
          minLength: 1
          description: For times that have no offset. Many switches write UTC (GMT),
            as Asterisk does with its sample configuration.
      required:
      - file
    Verdict:
      type: object
      properties:
        allowed:
          type: boolean
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
      required:
      - allowed
      - checks
    VoidBillRunRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: Shown on the credit notes.
      required:
      - reason
    WithdrawChangeRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: Shown on the timeline.
    WithdrawClosingRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: Shown on the timeline.
    WithdrawFileRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
        is_unsent:
          type: boolean
      required:
      - reason
    WriteOffHeldCallsRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
        call:
          type: string
          minLength: 1
          description: 'Empty: all of them.'
        why:
          type: string
          minLength: 1
      required:
      - reason
      - why
    WriteOffRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
        date:
          type: string
          format: date
        reason:
          type: string
          minLength: 1
      required:
      - amount
      - reason
    Problem:
      type: object
      required:
      - type
      - title
      - status
      - detail
      properties:
        type:
          type: string
        title:
          type: string
        detail:
          type: string
        status:
          type: integer
        errors:
          type: array
          items:
            type: object
            properties:
              field:
                type: string
                nullable: true
              detail:
                type: string
        ignored_fields:
          type: array
          items:
            type: string
          description: What the request held that was not used. Absent if nothing.
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    knoxApiToken:
      type: apiKey
      in: header
      name: Authorization
      description: Token-based authentication with required prefix "Token"
  responses:
    Problem:
      description: Refused, as an RFC 9457 problem.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
