info:
  description: An HTTP service for gas chromatography. A field with a fixed unit ends in it, and times follow `time_unit`.
    What cannot be computed for one item is null, with a status. Errors are RFC 9457 problems.
  title: Kovats
  version: 0.1.0
paths:
  /v1/catalog/compounds:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FoundCompoundPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_compounds
      summary: List compounds, or search them, best match first.
      description: 'q is a name, synonym, Russian name, CAS number, InChIKey or formula. Case, Greek letters and
        typos in

        names are tolerated.'
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: q
        description: What to search for.
        schema:
          type: string
          minLength: 0
          maxLength: 500
        required: false
        example: etyl acetate
      - in: query
        name: class
        description: A chemical class, such as 'ester'.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/compounds/{key}:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompoundDetailAnswer'
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_compounds_item
      summary: Get all the data of one compound, named by key, name, synonym, CAS number or InChIKey.
      parameters:
      - in: path
        name: key
        required: true
        schema:
          type: string
          minLength: 1
          maxLength: 500
        example: ethyl-acetate
      - in: query
        name: quality
        description: Which values to give, separated by commas; 'all' stands for every quality.
        schema:
          type: array
          default:
          - ok
          minItems: 1
          maxItems: 3
          items:
            type: string
            enum:
            - ok
            - suspect
            - duplicate
        required: false
        explode: false
        style: form
    parameters:
    - in: path
      name: key
      required: true
      schema:
        type: string
  /v1/catalog/lookup:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Lookup'
            text/csv:
              schema:
                type: string
      tags:
      - catalog
      operationId: catalog_lookup
      summary: Look up many compounds by key, name, synonym, CAS number or InChIKey, and mark those not found.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LookupRequest'
            example:
              identifiers:
              - 141-78-6
              - Butanol-7
              - MEK
              phase: SE-30
  /v1/catalog/retention-indices:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IndexValuePage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_retention_indices
      summary: List retention indices by rising value, each with its source and quality.
      description: A phase gives the values measured on it. A trade name or a family gives all those of the family.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: phase
        description: A phase, a trade name or a family.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
        example: SE-30
      - in: query
        name: family
        description: A family, or a phase or trade name in it.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: compound
        description: A key, name, synonym, CAS number or InChIKey.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: min
        description: The lowest index, included.
        schema:
          type: number
        required: false
        example: 590
      - in: query
        name: max
        description: The highest index, included.
        schema:
          type: number
        required: false
        example: 600
      - in: query
        name: class
        description: A chemical class, such as 'ester'.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: quality
        description: Which values to give, separated by commas; 'all' stands for every quality.
        schema:
          type: array
          default:
          - ok
          minItems: 1
          maxItems: 3
          items:
            type: string
            enum:
            - ok
            - suspect
            - duplicate
        required: false
        explode: false
        style: form
      - in: query
        name: derived
        description: Only derived values, or only reported ones.
        schema:
          type: boolean
        required: false
      - in: query
        name: scale
        schema:
          default: alkane
          type: string
          enum:
          - alkane
          - fame
          - fiehn
          - lee
          - ecl
        required: false
  /v1/catalog/tcd-factors:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TcdFactorPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_tcd_factors
      summary: List the mass correction factors of the thermal conductivity detector.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: compound
        description: A key, name, synonym, CAS number or InChIKey.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
        example: propane
      - in: query
        name: quality
        description: Which values to give, separated by commas; 'all' stands for every quality.
        schema:
          type: array
          default:
          - ok
          minItems: 1
          maxItems: 3
          items:
            type: string
            enum:
            - ok
            - suspect
            - duplicate
        required: false
        explode: false
        style: form
  /v1/catalog/phases:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PhasePage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_phases
      summary: List or search stationary phases, with their temperature limits and McReynolds constants.
      description: A search also finds trade names and families; `kind` tells them apart.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: family
        description: A family, or a phase or trade name in it.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: q
        description: A name, synonym or trade name, or a part of one.
        schema:
          type: string
          minLength: 0
          maxLength: 500
        required: false
      - in: query
        name: polarity
        schema:
          type: string
          enum:
          - non-polar
          - intermediate
          - polar
        required: false
        example: polar
      - in: query
        name: temperature_c
        description: Only phases usable at all of these temperatures.
        schema:
          type: array
          minItems: 1
          maxItems: 20
          items:
            type: number
            exclusiveMinimum: -273.15
        required: false
        explode: false
        style: form
        example:
        - 60
        - 200
  /v1/catalog/phases/{key}:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PhaseAnswer'
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_phases_item
      summary: Get one phase by key, name, synonym or trade name.
      parameters:
      - in: path
        name: key
        required: true
        schema:
          type: string
          minLength: 1
          maxLength: 500
        example: se-30
    parameters:
    - in: path
      name: key
      required: true
      schema:
        type: string
  /v1/catalog/trade-names:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PhasePage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_trade_names
      summary: List the column trade names that the catalog knows, each with its family.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: family
        description: A family, or a phase or trade name in it.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
        example: peg
  /v1/catalog/phase-families:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PhaseFamilyPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_phase_families
      summary: List the families of phases, with their typical temperature limits.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/sources:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SourcePage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_sources
      summary: List the sources that the catalog's values name.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/delta-i-classes:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeltaIClassPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_delta_i_classes
      summary: Polar minus non-polar index by chemical class.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/ecn-contributions:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EcnContributionPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_ecn_contributions
      summary: What one atom adds to the effective carbon number in a flame ionisation detector.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/fid-response-from-formula:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FidFormulaTermPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_fid_response_from_formula
      summary: Coefficients that estimate FID response from a molecular formula.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/tcd-bridge-currents:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BridgeCurrentPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_tcd_bridge_currents
      summary: TCD bridge currents of one instrument series.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/class-reactions:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClassReactionPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_class_reactions
      summary: Reagents that show a chemical class at the column outlet.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/adsorbents:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdsorbentPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_adsorbents
      summary: Adsorbents for gas-solid chromatography.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/polarity-probes:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PolarityProbePage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_polarity_probes
      summary: The probe compounds of the McReynolds and Rohrschneider systems.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/phase-groups:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PhaseGroupPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_phase_groups
      summary: Groups of phases by the order of their McReynolds constants.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/alkanes:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlkanePage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_alkanes
      summary: Boiling points of n-alkanes, and their vaporisation enthalpies at 25 C.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/carrier-gas-viscosity:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GasViscosityPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_carrier_gas_viscosity
      summary: 'Carrier gas viscosity: eta_st (T/273.15)^(xi0 + xi1 (T - 273.15)/273.15), T in kelvin.'
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/dixon-q:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DixonCriticalValuePage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_dixon_q
      summary: Two-sided critical values of Dixon's Q at 90, 95 and 99 % confidence.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /v1/catalog/fiehn-fame-index:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FiehnIndexPage'
            text/csv:
              schema:
                type: string
        '304':
          description: Unchanged since the ETag in If-None-Match.
      tags:
      - catalog
      operationId: catalog_fiehn_fame_index
      summary: The index of each fatty acid methyl ester on the Fiehn scale.
      parameters:
      - in: query
        name: limit
        description: Items per page.
        schema:
          default: 100
          type: integer
          minimum: 1
          maximum: 10000
        required: false
      - in: query
        name: cursor
        description: The 'next' of the page before.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
  /healthz:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
      summary: Check that the process answers.
      tags:
      - health
      operationId: healthz
  /readyz:
    get:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
      summary: Check that the database answers, and is migrated and seeded.
      tags:
      - health
      operationId: readyz
  /v1/retention/indices:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RetentionIndices'
            text/csv:
              schema:
                type: string
      tags:
      - retention
      operationId: retention_indices
      summary: The retention index of each time, against a ladder. All times share one unit.
      description: 'I = I1 + (I2 - I1) (f(t) - f(t1)) / (f(t2) - f(t1)) between the members on either side, with

        f = ln(t - tM) for "kovats" (Kovats, isothermal) and f = t for "linear" (van den Dool and Kratz).

        `time_uncertainty` is the standard uncertainty of every time, the ladder''s too, taken as independent.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IndicesRequest'
            example:
              method: kovats
              time_unit: s
              dead_time: 5.0
              ladder:
              - carbon_number: 6
                retention_time: 44.8
              - carbon_number: 7
                retention_time: 55.1
              retention_times:
              - 52.7
              - 90
  /v1/retention/times:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExpectedTimes'
            text/csv:
              schema:
                type: string
      tags:
      - retention
      operationId: retention_times
      summary: 'The retention time at which each index is expected: the inverse of `retention_indices`.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimesRequest'
            example:
              method: kovats
              time_unit: s
              dead_time: 5.0
              ladder:
              - carbon_number: 6
                retention_time: 44.8
              - carbon_number: 7
                retention_time: 55.1
              indices:
              - 650
              - 678.7
  /v1/retention/dead-time:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeadTime'
      tags:
      - retention
      operationId: retention_dead_time
      summary: The dead time from three or more homologues of an isothermal run, with its sensitivity.
      description: 'Fits t = tM + exp(a + b n) by least squares on the times. For three equally spaced homologues
        this is

        Peterson and Hirsch''s tM = (t1 t3 - t2^2) / (t1 + t3 - 2 t2). All times share one unit.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DeadTimeRequest'
            example:
              ladder:
              - carbon_number: 6
                retention_time: 3.0
              - carbon_number: 7
                retention_time: 4.6
              - carbon_number: 8
                retention_time: 7.48
  /v1/retention/identify:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Identification'
            text/csv:
              schema:
                type: string
      tags:
      - retention
      operationId: retention_identify
      summary: Rank the catalog's compounds against indices measured on one column or several.
      description: 'A trade name finds its family''s data. A compound with data on only some of the columns is ranked
        and

        marked. A compound that is not in the catalog cannot be a candidate, so a lone one proves nothing.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IdentifyRequest'
            example:
              peaks:
              - id: p1
                observations:
                - phase: SE-30
                  index: 595
                - phase: Carbowax 20M
                  index: 872
                  tolerance: 20
tags:
- name: catalog
  description: Compounds, indices, phases and factors, each value with its source and quality.
- name: health
  description: Whether the service is alive and ready.
- name: retention
  description: Retention indices, identification and retention parameters.
openapi: 3.1.0
components:
  schemas:
    Error:
      type: object
      properties:
        code:
          type: integer
          description: Error code
        status:
          type: string
          description: Error name
        message:
          type: string
          description: Error message
        errors:
          type: object
          description: Errors
          additionalProperties: {}
      additionalProperties: false
    PaginationMetadata:
      type: object
      properties:
        total:
          type: integer
          description: Total number of items.
        total_pages:
          type: integer
          description: Total number of pages.
        first_page:
          type: integer
          description: First available page number.
        last_page:
          type: integer
          description: Last available page number.
        page:
          type: integer
          description: Current page number.
        previous_page:
          type: integer
          description: Previous page number.
        next_page:
          type: integer
          description: Next page number.
      additionalProperties: false
    Adsorbent:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        key:
          type: string
        name:
          type: string
        surface_area_min_m2_g:
          type:
          - number
          - 'null'
        surface_area_max_m2_g:
          type:
          - number
          - 'null'
        character:
          type:
          - string
          - 'null'
        uses:
          type: string
        examples:
          type: array
          items:
            type: string
      required:
      - quality
      - source
      - note
      - key
      - name
      - surface_area_min_m2_g
      - surface_area_max_m2_g
      - character
      - uses
      - examples
    AdsorbentPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Adsorbent'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    Alkane:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        carbon_number:
          type: integer
        compound:
          type: string
        boiling_point_k:
          type: number
        boiling_point_c:
          type: number
        boiling_point_quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        vaporization_enthalpy_kj_mol:
          type: number
      required:
      - quality
      - source
      - note
      - carbon_number
      - compound
      - boiling_point_k
      - boiling_point_c
      - boiling_point_quality
      - vaporization_enthalpy_kj_mol
    AlkanePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Alkane'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    BridgeCurrent:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        detector_temperature_c:
          type: number
        carrier_gas:
          type: string
        working_current_ma:
          type: number
        max_current_ma:
          type: number
        instrument:
          type: string
      required:
      - quality
      - source
      - note
      - detector_temperature_c
      - carrier_gas
      - working_current_ma
      - max_current_ma
      - instrument
    BridgeCurrentPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/BridgeCurrent'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    Candidate:
      type: object
      properties:
        compound:
          $ref: '#/components/schemas/CompoundReference'
        score:
          type: number
          description: 1 for a perfect match, 0.135 at the tolerance. Not a probability.
        tied_with_best:
          type: boolean
          description: True for each of the leading candidates that cannot be told apart.
        missing_phases:
          type: array
          items:
            type: string
          description: Observed phases on which the catalog has no value for it.
        matches:
          type: array
          items:
            $ref: '#/components/schemas/IndexMatch'
      required:
      - compound
      - score
      - tied_with_best
      - missing_phases
      - matches
    ClassHint:
      type: object
      properties:
        delta_i:
          type: number
          description: Polar minus non-polar index.
        nonpolar_phase:
          type: string
        polar_phase:
          type: string
        classes:
          type: array
          items:
            $ref: '#/components/schemas/SuggestedClass'
          description: Those whose range holds delta_i, the most central first.
        basis:
          type: string
          description: Which ranges were used.
      required:
      - delta_i
      - nonpolar_phase
      - polar_phase
      - classes
      - basis
    ClassReaction:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        compound_class:
          type: string
        reagent:
          type: string
        positive_result:
          type: string
      required:
      - quality
      - source
      - note
      - compound_class
      - reagent
      - positive_result
    ClassReactionPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/ClassReaction'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    Compound:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        cas:
          type:
          - string
          - 'null'
        inchikey:
          type:
          - string
          - 'null'
        smiles:
          type:
          - string
          - 'null'
        formula:
          type:
          - string
          - 'null'
        molar_mass_g_mol:
          type:
          - number
          - 'null'
        chemical_class:
          type:
          - string
          - 'null'
        boiling_point_c:
          type:
          - number
          - 'null'
          description: At 101.325 kPa.
        boiling_point_sources:
          type:
          - integer
          - 'null'
          description: How many compilations agree on it.
        identity:
          type:
          - string
          - 'null'
          description: 'The quality of the identifiers: confirmed, name_only or ambiguous.'
        source:
          type: string
        note:
          type:
          - string
          - 'null'
      required:
      - key
      - name
      - cas
      - inchikey
      - smiles
      - formula
      - molar_mass_g_mol
      - chemical_class
      - boiling_point_c
      - boiling_point_sources
      - identity
      - source
      - note
    CompoundDetailAnswer:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        cas:
          type:
          - string
          - 'null'
        inchikey:
          type:
          - string
          - 'null'
        smiles:
          type:
          - string
          - 'null'
        formula:
          type:
          - string
          - 'null'
        molar_mass_g_mol:
          type:
          - number
          - 'null'
        chemical_class:
          type:
          - string
          - 'null'
        boiling_point_c:
          type:
          - number
          - 'null'
          description: At 101.325 kPa.
        boiling_point_sources:
          type:
          - integer
          - 'null'
          description: How many compilations agree on it.
        identity:
          type:
          - string
          - 'null'
          description: 'The quality of the identifiers: confirmed, name_only or ambiguous.'
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        synonyms:
          type: array
          items:
            type: string
        retention_indices:
          type: array
          items:
            $ref: '#/components/schemas/IndexValue'
        tcd_factors:
          type: array
          items:
            $ref: '#/components/schemas/TcdFactor'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - key
      - name
      - cas
      - inchikey
      - smiles
      - formula
      - molar_mass_g_mol
      - chemical_class
      - boiling_point_c
      - boiling_point_sources
      - identity
      - source
      - note
      - synonyms
      - retention_indices
      - tcd_factors
      - catalog_revision
    CompoundReference:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        cas:
          type:
          - string
          - 'null'
      required:
      - key
      - name
      - cas
    DeadTime:
      type: object
      properties:
        dead_time:
          type: number
        sensitivity:
          type: number
          description: Error of the dead time per unit of independent error in every time.
        sensitivities:
          type: array
          items:
            type: number
          description: d(dead time)/d(time) of each member, by rising index.
        residuals:
          type: array
          items:
            type: number
          description: Measured minus fitted time of each member, by rising index.
        standard_error:
          type:
          - number
          - 'null'
          description: From the residuals; needs four or more members.
        uncertainty:
          type:
          - number
          - 'null'
          description: From time_uncertainty, when that is given.
        formula:
          type: string
          description: How the figures were computed.
        defaults:
          type: object
          additionalProperties: true
          description: What was assumed for input that was left out.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        time_unit:
          type: string
          enum:
          - min
          - s
      required:
      - dead_time
      - sensitivity
      - sensitivities
      - residuals
      - standard_error
      - uncertainty
      - formula
      - defaults
      - warnings
      - time_unit
    DeltaIClass:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        key:
          type: string
        name:
          type: string
        name_as_printed:
          type: string
        delta_i_min:
          type: number
          description: As printed, for the two phases named here.
        delta_i_max:
          type: number
        nonpolar_phase:
          type: string
        polar_phase:
          type: string
        observed_count:
          type: integer
          description: Compounds of the class with values on both SE-30 and Carbowax 20M.
        observed_in_printed_range:
          type:
          - integer
          - 'null'
        observed_min:
          type:
          - number
          - 'null'
          description: Derived from the catalog, for SE-30 and Carbowax 20M.
        observed_median:
          type:
          - number
          - 'null'
        observed_max:
          type:
          - number
          - 'null'
      required:
      - quality
      - source
      - note
      - key
      - name
      - name_as_printed
      - delta_i_min
      - delta_i_max
      - nonpolar_phase
      - polar_phase
      - observed_count
      - observed_in_printed_range
      - observed_min
      - observed_median
      - observed_max
    DeltaIClassPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/DeltaIClass'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    DixonCriticalValue:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        n:
          type: integer
        q90:
          type: number
        q95:
          type: number
        q99:
          type: number
      required:
      - quality
      - source
      - note
      - n
      - q90
      - q95
      - q99
    DixonCriticalValuePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/DixonCriticalValue'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    EcnContribution:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        key:
          type: string
        atom:
          type: string
        context:
          type: string
        contribution:
          type: number
      required:
      - quality
      - source
      - note
      - key
      - atom
      - context
      - contribution
    EcnContributionPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/EcnContribution'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    ExpectedTimes:
      type: object
      properties:
        method:
          type: string
          enum:
          - kovats
          - linear
          - spline
        retention_times:
          type: array
          items:
            type:
            - number
            - 'null'
        status:
          type: array
          items:
            type: string
            enum:
            - ok
            - extrapolated
            - below_ladder
            - above_ladder
            - before_dead_time
        formula:
          type: string
          description: How the figures were computed.
        defaults:
          type: object
          additionalProperties: true
          description: What was assumed for input that was left out.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        time_unit:
          type: string
          enum:
          - min
          - s
      required:
      - method
      - retention_times
      - status
      - formula
      - defaults
      - warnings
      - time_unit
    Fault:
      type: object
      properties:
        pointer:
          type: string
          description: A JSON Pointer into the body, or '/' and the name of a query parameter.
        detail:
          type: string
        suggestions:
          type: array
          items:
            type: string
      required:
      - pointer
      - detail
      - suggestions
    FidFormulaTerm:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        equation:
          type: string
        term:
          type: string
        coefficient:
          type: number
      required:
      - quality
      - source
      - note
      - equation
      - term
      - coefficient
    FidFormulaTermPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/FidFormulaTerm'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    FiehnIndex:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        acid_carbon_number:
          type: integer
        fiehn_index:
          type: number
      required:
      - quality
      - source
      - note
      - acid_carbon_number
      - fiehn_index
    FiehnIndexPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/FiehnIndex'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    FoundCompound:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        cas:
          type:
          - string
          - 'null'
        inchikey:
          type:
          - string
          - 'null'
        smiles:
          type:
          - string
          - 'null'
        formula:
          type:
          - string
          - 'null'
        molar_mass_g_mol:
          type:
          - number
          - 'null'
        chemical_class:
          type:
          - string
          - 'null'
        boiling_point_c:
          type:
          - number
          - 'null'
          description: At 101.325 kPa.
        boiling_point_sources:
          type:
          - integer
          - 'null'
          description: How many compilations agree on it.
        identity:
          type:
          - string
          - 'null'
          description: 'The quality of the identifiers: confirmed, name_only or ambiguous.'
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        match:
          type:
          - string
          - 'null'
          enum:
          - exact
          - formula
          - prefix
          - partial
          - fuzzy
          - null
          description: How it matched q. 'fuzzy' is only a near miss.
      required:
      - key
      - name
      - cas
      - inchikey
      - smiles
      - formula
      - molar_mass_g_mol
      - chemical_class
      - boiling_point_c
      - boiling_point_sources
      - identity
      - source
      - note
      - match
    FoundCompoundPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/FoundCompound'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    GasViscosity:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        gas:
          type: string
        eta_st_pa_s:
          type: number
        xi0:
          type: number
        xi1:
          type: number
      required:
      - quality
      - source
      - note
      - gas
      - eta_st_pa_s
      - xi0
      - xi1
    GasViscosityPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/GasViscosity'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    Health:
      type: object
      properties:
        status:
          type: string
          enum:
          - ok
        version:
          type: string
      required:
      - status
      - version
    Identification:
      type: object
      properties:
        scale:
          type: string
          enum:
          - alkane
          - fame
          - fiehn
          - lee
          - ecl
        peaks:
          type: array
          items:
            $ref: '#/components/schemas/IdentifiedPeak'
        formula:
          type: string
          description: How the figures were computed.
        defaults:
          type: object
          additionalProperties: true
          description: What was assumed for input that was left out.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - scale
      - peaks
      - formula
      - defaults
      - warnings
      - catalog_revision
    IdentifiedPeak:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        status:
          type: string
          enum:
          - ok
          - ambiguous
          - no_match
          description: '''ok'' means that one candidate leads, not that it is proven.'
        candidate_count:
          type: integer
          description: How many were within tolerance, before max_candidates.
        candidates:
          type: array
          items:
            $ref: '#/components/schemas/Candidate'
        class_hint:
          anyOf:
          - $ref: '#/components/schemas/ClassHint'
          - type: 'null'
      required:
      - id
      - status
      - candidate_count
      - candidates
      - class_hint
    IndexMatch:
      type: object
      properties:
        phase:
          type:
          - string
          - 'null'
          description: Where the value was measured; null if known only by family, or if pooled.
        family:
          type:
          - string
          - 'null'
        index:
          type: number
          description: The median, where several values are pooled.
        source:
          type: string
          description: Several are joined by '|'.
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        derived:
          type: boolean
        basis:
          type: string
          enum:
          - phase
          - family
          description: '''family'' if it stands in for the phase that was asked for.'
        count:
          type: integer
          description: How many values are pooled.
        spread:
          type:
          - number
          - 'null'
          description: Highest minus lowest of the pooled values.
        phases:
          type: array
          items:
            type: string
          description: Every named phase behind the value.
        observed_on:
          type: string
          description: The key of the observation's phase.
        difference:
          type: number
          description: Observed minus catalog index.
        tolerance:
          type: number
      required:
      - phase
      - family
      - index
      - source
      - quality
      - derived
      - basis
      - count
      - spread
      - phases
      - observed_on
      - difference
      - tolerance
    IndexValue:
      type: object
      properties:
        compound:
          $ref: '#/components/schemas/CompoundReference'
        phase:
          type:
          - string
          - 'null'
          description: Null for a value known only by family.
        family:
          type:
          - string
          - 'null'
        index:
          type: number
        scale:
          type: string
          enum:
          - alkane
          - fame
          - fiehn
          - lee
          - ecl
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        derived:
          type: boolean
          description: True for a value computed from others or fixed by definition.
        temperature_mode:
          type:
          - string
          - 'null'
          enum:
          - isothermal
          - programmed
          - null
        temperature_c:
          type:
          - number
          - 'null'
        papers:
          type: array
          items:
            type: string
          description: For a median over papers, their PubMed Central ids.
        lowest:
          type:
          - number
          - 'null'
          description: For a median over papers, the lowest value among them.
        highest:
          type:
          - number
          - 'null'
        name_as_printed:
          type:
          - string
          - 'null'
        note:
          type:
          - string
          - 'null'
      required:
      - compound
      - phase
      - family
      - index
      - scale
      - quality
      - source
      - derived
      - temperature_mode
      - temperature_c
      - papers
      - lowest
      - highest
      - name_as_printed
      - note
    IndexValuePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/IndexValue'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    LookedUpCompound:
      type: object
      properties:
        identifier:
          type: string
        status:
          type: string
          enum:
          - found
          - not_found
          - ambiguous
        compound:
          anyOf:
          - $ref: '#/components/schemas/Compound'
          - type: 'null'
        suggestions:
          type: array
          items:
            type: string
        retention_indices:
          type: array
          items:
            $ref: '#/components/schemas/IndexValue'
          description: On the phase asked for, if any.
      required:
      - identifier
      - status
      - compound
      - suggestions
      - retention_indices
    Lookup:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/LookedUpCompound'
          description: One per identifier, in order.
        found:
          type: integer
        not_found:
          type: integer
          description: Ambiguous identifiers count here too.
        formula:
          type: string
          description: How the figures were computed.
        defaults:
          type: object
          additionalProperties: true
          description: What was assumed for input that was left out.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - found
      - not_found
      - formula
      - defaults
      - warnings
      - catalog_revision
    McReynoldsConstants:
      type: object
      properties:
        x:
          type: number
          description: Benzene.
        y:
          type: number
          description: 1-Butanol.
        z:
          type: number
          description: 2-Pentanone.
        u:
          type: number
          description: 1-Nitropropane.
        s:
          type: number
          description: Pyridine.
      required:
      - x
      - y
      - z
      - u
      - s
    Notice:
      type: object
      properties:
        code:
          type: string
          description: Stable; safe to branch on.
        message:
          type: string
      required:
      - code
      - message
    Phase:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        kind:
          type: string
          enum:
          - phase
          - trade_name
          - family
        synonyms:
          type: array
          items:
            type: string
        family:
          type:
          - string
          - 'null'
        polarity:
          type:
          - string
          - 'null'
          enum:
          - non-polar
          - intermediate
          - polar
          - null
        polarity_basis:
          type:
          - string
          - 'null'
          enum:
          - family
          - mcreynolds
          - group
          - null
        min_temperature_c:
          type:
          - number
          - 'null'
          description: Of a printed range, the higher end.
        max_temperature_c:
          type:
          - number
          - 'null'
          description: Of a printed range, the lower end.
        limits_basis:
          type:
          - string
          - 'null'
          enum:
          - phase
          - family
          - null
          description: '''family'' marks limits that are only typical of the family.'
        limits_source:
          type:
          - string
          - 'null'
        max_programmed_temperature_c:
          type:
          - number
          - 'null'
        min_temperature_range:
          anyOf:
          - $ref: '#/components/schemas/PrintedLimit'
          - type: 'null'
        max_temperature_range:
          anyOf:
          - $ref: '#/components/schemas/PrintedLimit'
          - type: 'null'
        mcreynolds:
          anyOf:
          - $ref: '#/components/schemas/McReynoldsConstants'
          - type: 'null'
        mcreynolds_source:
          type:
          - string
          - 'null'
        mcreynolds_note:
          type:
          - string
          - 'null'
        group:
          type:
          - string
          - 'null'
        composition:
          type:
          - string
          - 'null'
        uses:
          type:
          - string
          - 'null'
        name_as_printed:
          type:
          - string
          - 'null'
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type:
          - string
          - 'null'
        note:
          type:
          - string
          - 'null'
      required:
      - key
      - name
      - kind
      - synonyms
      - family
      - polarity
      - polarity_basis
      - min_temperature_c
      - max_temperature_c
      - limits_basis
      - limits_source
      - max_programmed_temperature_c
      - min_temperature_range
      - max_temperature_range
      - mcreynolds
      - mcreynolds_source
      - mcreynolds_note
      - group
      - composition
      - uses
      - name_as_printed
      - quality
      - source
      - note
    PhaseAnswer:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        kind:
          type: string
          enum:
          - phase
          - trade_name
          - family
        synonyms:
          type: array
          items:
            type: string
        family:
          type:
          - string
          - 'null'
        polarity:
          type:
          - string
          - 'null'
          enum:
          - non-polar
          - intermediate
          - polar
          - null
        polarity_basis:
          type:
          - string
          - 'null'
          enum:
          - family
          - mcreynolds
          - group
          - null
        min_temperature_c:
          type:
          - number
          - 'null'
          description: Of a printed range, the higher end.
        max_temperature_c:
          type:
          - number
          - 'null'
          description: Of a printed range, the lower end.
        limits_basis:
          type:
          - string
          - 'null'
          enum:
          - phase
          - family
          - null
          description: '''family'' marks limits that are only typical of the family.'
        limits_source:
          type:
          - string
          - 'null'
        max_programmed_temperature_c:
          type:
          - number
          - 'null'
        min_temperature_range:
          anyOf:
          - $ref: '#/components/schemas/PrintedLimit'
          - type: 'null'
        max_temperature_range:
          anyOf:
          - $ref: '#/components/schemas/PrintedLimit'
          - type: 'null'
        mcreynolds:
          anyOf:
          - $ref: '#/components/schemas/McReynoldsConstants'
          - type: 'null'
        mcreynolds_source:
          type:
          - string
          - 'null'
        mcreynolds_note:
          type:
          - string
          - 'null'
        group:
          type:
          - string
          - 'null'
        composition:
          type:
          - string
          - 'null'
        uses:
          type:
          - string
          - 'null'
        name_as_printed:
          type:
          - string
          - 'null'
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type:
          - string
          - 'null'
        note:
          type:
          - string
          - 'null'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - key
      - name
      - kind
      - synonyms
      - family
      - polarity
      - polarity_basis
      - min_temperature_c
      - max_temperature_c
      - limits_basis
      - limits_source
      - max_programmed_temperature_c
      - min_temperature_range
      - max_temperature_range
      - mcreynolds
      - mcreynolds_source
      - mcreynolds_note
      - group
      - composition
      - uses
      - name_as_printed
      - quality
      - source
      - note
      - catalog_revision
    PhaseFamily:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        polarity:
          type: string
          enum:
          - non-polar
          - intermediate
          - polar
        typical_min_c:
          type:
          - number
          - 'null'
        typical_max_c:
          type:
          - number
          - 'null'
        typical_max_programmed_c:
          type:
          - number
          - 'null'
        source:
          type:
          - string
          - 'null'
          description: Of the limits, which are approximate.
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
      required:
      - key
      - name
      - polarity
      - typical_min_c
      - typical_max_c
      - typical_max_programmed_c
      - source
      - quality
    PhaseFamilyPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/PhaseFamily'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    PhaseGroup:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        group:
          type: string
        criterion:
          type:
          - string
          - 'null'
        chemistry:
          type: string
        examples:
          type: array
          items:
            type: string
      required:
      - quality
      - source
      - note
      - group
      - criterion
      - chemistry
      - examples
    PhaseGroupPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/PhaseGroup'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    PhasePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Phase'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    PolarityProbe:
      type: object
      properties:
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        note:
          type:
          - string
          - 'null'
        system:
          type: string
        symbol:
          type: string
        compound:
          type: string
        name_as_printed:
          type: string
        interaction:
          type:
          - string
          - 'null'
        temperature_c:
          type: number
        reference_phase:
          type: string
        delta_i_divisor:
          type: number
        index_on_squalane:
          type:
          - number
          - 'null'
        index_source:
          type:
          - string
          - 'null'
      required:
      - quality
      - source
      - note
      - system
      - symbol
      - compound
      - name_as_printed
      - interaction
      - temperature_c
      - reference_phase
      - delta_i_divisor
      - index_on_squalane
      - index_source
    PolarityProbePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/PolarityProbe'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    PrintedLimit:
      type: object
      properties:
        as_printed:
          type: string
        low_c:
          type:
          - number
          - 'null'
        high_c:
          type:
          - number
          - 'null'
      required:
      - as_printed
      - low_c
      - high_c
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        code:
          type: string
          description: Stable; safe to branch on.
        detail:
          type: string
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
      required:
      - type
      - title
      - status
      - code
      - detail
      - errors
    RetentionIndices:
      type: object
      properties:
        method:
          type: string
          enum:
          - kovats
          - linear
          - spline
        indices:
          type: array
          items:
            type:
            - number
            - 'null'
        status:
          type: array
          items:
            type: string
            enum:
            - ok
            - extrapolated
            - below_ladder
            - above_ladder
            - before_dead_time
        uncertainties:
          type:
          - array
          - 'null'
          items:
            type:
            - number
            - 'null'
          description: Standard uncertainty of each index, when asked for.
        formula:
          type: string
          description: How the figures were computed.
        defaults:
          type: object
          additionalProperties: true
          description: What was assumed for input that was left out.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        time_unit:
          type: string
          enum:
          - min
          - s
      required:
      - method
      - indices
      - status
      - uncertainties
      - formula
      - defaults
      - warnings
      - time_unit
    Source:
      type: object
      properties:
        key:
          type: string
        citation:
          type: string
        seen_directly:
          type:
          - boolean
          - 'null'
          description: False where the figures were taken from a second-hand copy.
      required:
      - key
      - citation
      - seen_directly
    SourcePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Source'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    SuggestedClass:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        delta_i_min:
          type: number
        delta_i_max:
          type: number
      required:
      - key
      - name
      - delta_i_min
      - delta_i_max
    TcdFactor:
      type: object
      properties:
        compound:
          $ref: '#/components/schemas/CompoundReference'
        factor:
          type: number
          description: Multiplies an area to give relative mass; propane and butane are 1.
        carrier_gas:
          type:
          - string
          - 'null'
        quality:
          type: string
          enum:
          - ok
          - suspect
          - duplicate
        source:
          type: string
        name_as_printed:
          type:
          - string
          - 'null'
        note:
          type:
          - string
          - 'null'
      required:
      - compound
      - factor
      - carrier_gas
      - quality
      - source
      - name_as_printed
      - note
    TcdFactorPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/TcdFactor'
        next:
          type:
          - string
          - 'null'
          description: The cursor of the next page; null on the last.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - items
      - next
      - warnings
      - catalog_revision
    LookupRequest:
      type: object
      properties:
        identifiers:
          type: array
          minItems: 0
          maxItems: 10000
          items:
            description: A key, name, synonym, CAS number or InChIKey.
            type: string
            minLength: 0
            maxLength: 500
        phase:
          default: null
          description: Also give each compound's indices on this phase, trade name or family.
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 500
      required:
      - identifiers
      additionalProperties: false
    LadderMemberInput:
      type: object
      properties:
        retention_time:
          type: number
          exclusiveMinimum: 0
        carbon_number:
          default: null
          description: Of an n-alkane, whose index is 100 times this.
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 200
        index:
          default: null
          description: Instead of carbon_number, on any scale.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - retention_time
      additionalProperties: false
    IndicesRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        method:
          description: '''kovats'' for an isothermal run; ''linear'' or ''spline'' for a program.'
          type: string
          enum:
          - kovats
          - linear
          - spline
        ladder:
          type: array
          minItems: 2
          maxItems: 500
          description: In any order; gaps are allowed.
          items:
            $ref: '#/components/schemas/LadderMemberInput'
        dead_time:
          default: null
          description: Required by 'kovats'; 0 if the times are adjusted already.
          type:
          - number
          - 'null'
          minimum: 0
        extrapolate:
          default: false
          description: Also answer outside the ladder, with the status 'extrapolated'.
          type: boolean
        retention_times:
          type: array
          items:
            type: number
            minimum: 0
          minItems: 0
          maxItems: 4000000
        time_uncertainty:
          default: null
          description: Standard uncertainty of every time.
          type:
          - number
          - 'null'
          minimum: 0
        dead_time_uncertainty:
          default: null
          description: The same as time_uncertainty unless given.
          type:
          - number
          - 'null'
          minimum: 0
      required:
      - ladder
      - method
      - retention_times
      additionalProperties: false
    TimesRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        method:
          description: '''kovats'' for an isothermal run; ''linear'' or ''spline'' for a program.'
          type: string
          enum:
          - kovats
          - linear
          - spline
        ladder:
          type: array
          minItems: 2
          maxItems: 500
          description: In any order; gaps are allowed.
          items:
            $ref: '#/components/schemas/LadderMemberInput'
        dead_time:
          default: null
          description: Required by 'kovats'; 0 if the times are adjusted already.
          type:
          - number
          - 'null'
          minimum: 0
        extrapolate:
          default: false
          description: Also answer outside the ladder, with the status 'extrapolated'.
          type: boolean
        indices:
          description: On the ladder's scale.
          type: array
          items:
            type: number
            exclusiveMinimum: 0
          minItems: 0
          maxItems: 4000000
      required:
      - indices
      - ladder
      - method
      additionalProperties: false
    DeadTimeRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        ladder:
          type: array
          minItems: 3
          maxItems: 500
          description: Homologues from one isothermal run.
          items:
            $ref: '#/components/schemas/LadderMemberInput'
        time_uncertainty:
          default: null
          description: Standard uncertainty of every time.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - ladder
      additionalProperties: false
    ObservationInput:
      type: object
      properties:
        phase:
          description: A phase, a trade name or a family.
          type: string
          minLength: 1
          maxLength: 500
        index:
          type: number
          exclusiveMinimum: 0
        tolerance:
          default: null
          description: By default 10, 20 or 25 for a non-polar, intermediate or polar phase.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - index
      - phase
      additionalProperties: false
    UnknownPeakInput:
      type: object
      properties:
        id:
          default: null
          description: The caller's own id, echoed in the answer.
          type:
          - string
          - integer
          - 'null'
          maxLength: 500
        observations:
          type: array
          minItems: 1
          maxItems: 10
          description: The peak's index on each column.
          items:
            $ref: '#/components/schemas/ObservationInput'
      required:
      - observations
      additionalProperties: false
    IdentifyRequest:
      type: object
      properties:
        peaks:
          type: array
          minItems: 0
          maxItems: 10000
          items:
            $ref: '#/components/schemas/UnknownPeakInput'
        scale:
          default: alkane
          description: The scale of the observed indices; only values on it are compared.
          type: string
          enum:
          - alkane
          - fame
          - fiehn
          - lee
          - ecl
        max_candidates:
          default: 10
          description: Per peak.
          type: integer
          minimum: 1
          maximum: 100
      required:
      - peaks
      additionalProperties: false
  responses:
    Problem:
      description: A refusal or a failure.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
