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
            maximum: 1000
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
  /v1/column/efficiency:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Efficiency'
            text/csv:
              schema:
                type: string
      tags:
      - column
      operationId: column_efficiency
      summary: Plates, plate heights, resolution and selectivity from the peaks of an isothermal run.
      description: 'N = 16 (tR/w)^2 = 5.54 (tR/wh)^2 = (tR/sigma)^2; effective plates use tR - tM; H = L/N; h =
        H/dp.

        Only ratios of times enter, so chart distances work as they are.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EfficiencyRequest'
            example:
              dead_time: 1.3
              length_m: 0.3
              width_kind: base
              peaks:
              - retention_time: 16.4
                width: 1.11
              - retention_time: 17.63
                width: 1.21
  /v1/column/target-resolution:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResolutionNeeds'
      tags:
      - column
      operationId: column_target_resolution
      summary: The plates, length, time or selectivity that a target resolution needs, from two peaks or from figures.
      description: 'Scaling a measured resolution and solving Purnell''s Rs = (sqrt(N)/4) ((alpha - 1)/alpha) (k2/(1
        + k2)) can

        differ by about 10 %, so each is given under its own name. Both keep the plate height and the gas velocity.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TargetResolutionRequest'
            example:
              dead_time: 1.3
              length_m: 0.3
              width_kind: base
              peaks:
              - retention_time: 16.4
                width: 1.11
              - retention_time: 17.63
                width: 1.21
              target_resolution: 1.5
  /v1/column/van-deemter:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VanDeemterFit'
            text/csv:
              schema:
                type: string
      tags:
      - column
      operationId: column_van_deemter
      summary: Fit H = A + B/u + C u to plate heights, or straight to runs at several flows. Golay's form has A
        = 0.
      description: The optimum is at u = sqrt(B/C), where H = A + 2 sqrt(B C). From runs, u = L/tM and H = L/N.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VanDeemterRequest'
            example:
              velocities_cm_s:
              - 2
              - 4
              - 6
              - 10
              - 16
              plate_heights_mm:
              - 1.62
              - 1.13
              - 1.05
              - 1.16
              - 1.51
              target_plates: 2000
              at_velocity_cm_s: 8
  /v1/column/plate-terms:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EstimatedTerms'
      tags:
      - column
      operationId: column_plate_terms
      summary: The terms of H = A + B/u + C u from the properties of a packed column or a capillary.
      description: 'Packed (van Deemter): A = 2 lambda dp; B = 2 gamma Dm; C = (8/pi^2) (k/(1 + k)^2) df^2/Ds.

        Capillary (Golay): A = 0; B = 2 Dm; C = (1 + 6 k + 11 k^2)/(96 (1 + k)^2) d^2/Dm + (2/3) (k/(1 + k)^2) df^2/Ds.

        The pressure drop is neglected.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlateTermsRequest'
            example:
              retention_factor: 4
              film_um: 5
              gas_diffusion_cm2_s: 0.3
              liquid_diffusion_cm2_s: 1.0e-05
              particle_diameter_mm: 0.2
              packing_factor: 1
              obstruction_factor: 0.7
              velocities_cm_s:
              - 5
              - 10
  /v1/column/simulate:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulation'
            text/csv:
              schema:
                type: string
      tags:
      - column
      operationId: column_simulate
      summary: An isothermal chromatogram of Gaussian peaks with sigma = tR/sqrt(N), and their resolution.
      description: A peak is placed by its time, or by tR = tM (1 + k).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SimulationRequest'
            example:
              plates: 2500
              dead_time: 1
              points: 120
              peaks:
              - retention_factor: 4
              - retention_time: 5.5
  /v1/detectors/sensitivity:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DetectorSensitivity'
            text/csv:
              schema:
                type: string
      tags:
      - detectors
      operationId: detectors_sensitivity
      summary: Sensitivity, molar response and the least detectable level, per compound and per element.
      description: 'S = area x flow/mass for a concentration detector (TCD), and area/mass for a mass-flow one (FID).
        The least

        detectable concentration or mass flow is 2 x noise/S.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SensitivityRequest'
            example:
              detector: mass_flow
              area_factor: 2.22e-11
              noise: 1.0e-14
              standard: decane
              peaks:
              - id: octane
                area: 92.4
                amount_mol: 1.42e-09
                molar_mass_g_mol: 114.23
              - id: decane
                area: 142.2
                amount_mol: 1.74e-09
  /v1/detectors/linear-range:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LinearRange'
            text/csv:
              schema:
                type: string
      tags:
      - detectors
      operationId: detectors_linear_range
      summary: The widest unbroken span of amounts whose response per amount stays within a tolerance of its median.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LinearRangeRequest'
            example:
              amounts:
              - 1.0e-11
              - 0.0002
              - 0.0004
              responses:
              - 1.68e-13
              - 3.3e-06
              - 5.9e-06
  /v1/detectors/fid-response:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FidResponse'
            text/csv:
              schema:
                type: string
      tags:
      - detectors
      operationId: detectors_fid_response
      summary: Estimate FID response from counted groups (effective carbon number) or from a molecular formula.
      description: The relative mass factor is (M/response) over the same for the standard.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FidResponseRequest'
            example:
              method: formula
              compounds:
              - compound: toluene
              - formula: C10H18O
              standard:
                formula: C9H18O2
  /v1/detectors/bridge-current:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TcdCurrent'
      tags:
      - detectors
      operationId: detectors_bridge_current
      summary: The working and the largest TCD bridge current for a carrier gas and a detector temperature.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BridgeCurrentRequest'
            example:
              gas: helium
              temperature_c: 200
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
  /v1/retention/homologous-series:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HomologousSeries'
      tags:
      - retention
      operationId: retention_homologous_series
      summary: Fit ln(tR - tM) to carbon number or boiling point, predict members, and test unknowns against the
        line.
      description: Without `predict`, the carbon numbers missing between the members are predicted.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SeriesRequest'
            example:
              dead_time: 1.0
              members:
              - carbon_number: 6
                retention_time: 3.0
              - carbon_number: 7
                retention_time: 5.02
              - carbon_number: 9
                retention_time: 17.0
              unknowns:
              - id: u1
                retention_time: 9.05
  /v1/retention/ramp-spacing:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RampSpacing'
      tags:
      - retention
      operationId: retention_ramp_spacing
      summary: The spacing and elution temperatures of homologues under a ramp, and their spacing at other rates.
      description: T = T0 + rate (t - hold). Over several rates, spacing = a/(1 + b rate).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RampSpacingRequest'
            example:
              runs:
              - rate_c_min: 4
                start_temperature_c: 60
                ladder:
                - carbon_number: 12
                  retention_time: 14.0
                - carbon_number: 14
                  retention_time: 21.2
              - rate_c_min: 10
                spacing: 1.6
              predict_rates_c_min:
              - 6
  /v1/retention/homomorphic-factors:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HomomorphicFactors'
            text/csv:
              schema:
                type: string
      tags:
      - retention
      operationId: retention_homomorphic_factors
      summary: Each group's index increment, and the estimated index of compounds with several groups.
      description: 'factor = I(compound) - I(alkane with the same skeleton), averaged per group. All indices must
        come from one

        phase and temperature.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HomomorphicRequest'
            example:
              references:
              - group: hydroxyl
                index: 655
                alkane_index: 400
              - group: ene
                factor: -12
              compounds:
              - id: hexenol
                alkane_index: 600
                groups:
                - hydroxyl
                - ene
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
  /v1/retention/flow-correction:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FlowCorrection'
      tags:
      - retention
      operationId: retention_flow_correction
      summary: The flow in the column, the compressibility factor and the gas velocities, as far as the input allows.
      description: 'Fc = F (Tcolumn/Tambient) (p_ambient - p_water)/p_outlet, with p_water = 0 for a dry meter.

        j = (3/2) (P^2 - 1)/(P^3 - 1), with P = inlet/outlet (James and Martin). Pressures are absolute.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FlowCorrectionRequest'
            example:
              flow_ml_min: 30
              meter: bubble
              temperature_c: 100
              ambient_temperature_c: 22
              inlet_kpa: 202.65
              length_m: 2
              dead_time: 0.5
              everett:
              - m: 3
                n: 4
  /v1/retention/parameters:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RetentionParameters'
            text/csv:
              schema:
                type: string
      tags:
      - retention
      operationId: retention_parameters
      summary: The times, factors and volumes of each peak of an isothermal run. What the input does not fix is
        null.
      description: 'k = (tR - tM)/tM; VR = tR Fc; VN = j (VR - VM); Vg = 273.15 VN/(m T); K = VN/VS, or k times
        the phase ratio;

        activity coefficient = 273.15 R/(M Vg p0).'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ParametersRequest'
            example:
              flow_ml_min: 30
              meter: bubble
              temperature_c: 100
              ambient_temperature_c: 22
              inlet_kpa: 202.65
              length_m: 2
              dead_time: 0.5
              peaks:
              - id: a
                retention_time: 3.2
                vapor_pressure_kpa: 106
              - id: b
                retention_time: 4.1
              standard_time: 3.2
              phase_mass_g: 0.8
              phase_volume_ml: 1.0
              phase_molar_mass_g_mol: 422.8
  /v1/retention/sorption:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sorption'
            text/csv:
              schema:
                type: string
      tags:
      - retention
      operationId: retention_sorption
      summary: The enthalpy of sorption from retention at several temperatures, and retention at others.
      description: 'Enthalpy = -R times the slope of ln k or ln Vg against 1/T; the heat is its negative. The two
        quantities give

        enthalpies that differ by about RT, so name the one that was measured.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SorptionRequest'
            example:
              quantity: retention_factor
              temperatures_c:
              - 80
              - 100
              - 120
              solutes:
              - id: a
                values:
                - 8.1
                - 4.0
                - 2.1
              - id: b
                values:
                - 9.4
                - 4.5
                - 2.3
              predict_temperatures_c:
              - 110
              dead_time: 1.2
              target_resolution: 1.5
              plates: 5000
  /v1/retention/match:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StandardMatches'
            text/csv:
              schema:
                type: string
      tags:
      - retention
      operationId: retention_match
      summary: Match peaks to standards run under the same conditions, within plus or minus a window.
      description: A match is no proof, since other compounds may elute at the same time.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MatchRequest'
            example:
              window: 0.05
              standards:
              - name: ethanol
                retention_time: 2.31
              - name: acetone
                retention_time: 2.75
              peaks:
              - id: p1
                retention_time: 2.33
              - id: p2
                retention_time: 3.4
  /v1/retention/spiking:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Spiking'
            text/csv:
              schema:
                type: string
      tags:
      - retention
      operationId: retention_spiking
      summary: Judge which peak is the spiked compound, from heights and widths before and after the spike.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SpikingRequest'
            example:
              peaks:
              - id: p1
                height: 100
                width: 0.1
                spiked_height: 180
                spiked_width: 0.101
  /v1/phases/constants:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PhaseConstants'
      tags:
      - phases
      operationId: phases_constants
      summary: McReynolds or Rohrschneider constants from probe indices, with the phase's polarity and group.
      description: Instead of indices, give the constants themselves or a phase of the catalog.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConstantsRequest'
            example:
              system: mcreynolds
              indices:
                x: 975
                y: 1126
                z: 995
                u: 1224
                s: 1209
              ladder:
              - carbon_number: 10
                retention_time: 3.0
              - carbon_number: 12
                retention_time: 6.6
              dead_time: 1.0
  /v1/phases/substitutes:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Substitutes'
            text/csv:
              schema:
                type: string
      tags:
      - phases
      operationId: phases_substitutes
      summary: The catalog's phases that are nearest to a phase, by the distance between their McReynolds constants.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubstitutesRequest'
            example:
              phase: SE-30
  /v1/phases/delta-i:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoluteDeltaI'
            text/csv:
              schema:
                type: string
      tags:
      - phases
      operationId: phases_delta_i
      summary: Predict a solute's delta-I = a x + b y + c z + d u + e s on each phase.
      description: 'Without `factors`, they are fitted to the phases that have a measured delta_i, of which there
        must be five or

        more. Factors hold only in the system whose constants they were fitted to.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DeltaIRequest'
            example:
              system: mcreynolds
              factors:
                a: 0.1
                b: 0.8
                c: 0.1
                d: 0
                e: 0
              index_on_squalane: 690
              phases:
              - phase: OV-17
              - phase: Carbowax 20M
                delta_i: 505
  /v1/phases/limits:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProgramFit'
            text/csv:
              schema:
                type: string
      tags:
      - phases
      operationId: phases_limits
      summary: Check an oven program against the limits of the named phases, or find the phases that suit it.
      description: Without `phases`, every phase of the catalog that has limits is checked, the usable ones first.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LimitsRequest'
            example:
              phases:
              - SE-30
              - DB-WAX
              program:
              - temperature_c: 60
                hold_min: 2
              - rate_c_min: 10
                temperature_c: 280
  /v1/phases/select:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PhaseSelection'
            text/csv:
              schema:
                type: string
      tags:
      - phases
      operationId: phases_select
      summary: Rank phases by the smallest index difference between the compounds, and name each critical pair.
      description: Without `phases`, all phases and families are tried, leaving out those that only repeat a relative's
        values.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SelectionRequest'
            example:
              compounds:
              - ethyl acetate
              - 2-butanol
              - 2-butanone
  /v1/phases/pair-energies:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PairEnergies'
      tags:
      - phases
      operationId: phases_pair_energies
      summary: The orientation (Keesom), induction (Debye) and dispersion (London) energies of two molecules.
      description: 'With e = 4 pi eps0 and polarisability volumes a: orientation = -2 mu1^2 mu2^2/(3 e^2 kB T r^6);

        induction = -(a1 mu2^2 + a2 mu1^2)/(e r^6); dispersion = -(3/2) a1 a2 I1 I2/((I1 + I2) r^6).'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PairEnergiesRequest'
            example:
              solute:
                dipole_debye: 1.7
                polarizability_angstrom3: 5.0
                ionization_energy_ev: 10.5
              phase:
                dipole_debye: 1.2
                polarizability_angstrom3: 9.0
                ionization_energy_ev: 9.5
              distance_nm: 0.5
              temperature_c: 100
  /v1/phases/pore-diameter:
    post:
      responses:
        default:
          $ref: '#/components/responses/Problem'
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PoreDiameter'
      tags:
      - phases
      operationId: phases_pore_diameter
      summary: 'An adsorbent''s mean pore diameter: the shape factor times pore volume over surface area.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PoreDiameterRequest'
            example:
              pore_volume_cm3_g: 0.75
              surface_area_m2_g: 300
tags:
- name: catalog
  description: Compounds, indices, phases and factors, each value with its source and quality.
- name: column
  description: Plates, resolution and the van Deemter curve.
- name: detectors
  description: Sensitivity, linear range and response factors.
- name: health
  description: Whether the service is alive and ready.
- name: retention
  description: Retention indices, identification and retention parameters.
- name: phases
  description: Polarity constants, substitutes, temperature limits and the choice of a phase.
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
    AlkaneSlope:
      type: object
      properties:
        b:
          type: number
          description: Slope of log10 t' against carbon number.
        r:
          type:
          - number
          - 'null'
          description: sqrt(t'(C12)/t'(C10)), the ratio per carbon.
      required:
      - b
      - r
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
    ColumnNeeded:
      type: object
      properties:
        present_resolution:
          type:
          - number
          - 'null'
        scale_factor:
          type:
          - number
          - 'null'
          description: By which plates, length and time must grow.
        plates:
          type:
          - number
          - 'null'
        length_m:
          type:
          - number
          - 'null'
        retention_time:
          type:
          - number
          - 'null'
          description: Of the later peak, at the same gas velocity.
      required:
      - present_resolution
      - scale_factor
      - plates
      - length_m
      - retention_time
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
    CriticalPair:
      type: object
      properties:
        earlier:
          type: string
        later:
          type: string
        index_difference:
          type: number
      required:
      - earlier
      - later
      - index_difference
    CurvePoint:
      type: object
      properties:
        velocity_cm_s:
          type: number
        flow_ml_min:
          type:
          - number
          - 'null'
        plates:
          type:
          - number
          - 'null'
        plate_height_mm:
          type: number
        fitted_plate_height_mm:
          type: number
      required:
      - velocity_cm_s
      - flow_ml_min
      - plates
      - plate_height_mm
      - fitted_plate_height_mm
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
    DetectorSensitivity:
      type: object
      properties:
        sensitivity_unit:
          type: string
        molar_response_unit:
          type: string
        least_detectable_unit:
          type: string
        peaks:
          type: array
          items:
            $ref: '#/components/schemas/PeakSensitivity'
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
      required:
      - sensitivity_unit
      - molar_response_unit
      - least_detectable_unit
      - peaks
      - formula
      - defaults
      - warnings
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
    Efficiency:
      type: object
      properties:
        peaks:
          type: array
          items:
            $ref: '#/components/schemas/PeakEfficiency'
        pairs:
          type: array
          items:
            $ref: '#/components/schemas/PeakPair'
          description: Neighbours in order of elution.
        mean_plates:
          type: number
        plates_sd:
          type:
          - number
          - 'null'
        plate_height_mm:
          type:
          - number
          - 'null'
          description: Length over mean_plates.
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
      - peaks
      - pairs
      - mean_plates
      - plates_sd
      - plate_height_mm
      - formula
      - defaults
      - warnings
      - time_unit
    ElutingCompound:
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
        compound:
          $ref: '#/components/schemas/CompoundReference'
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
      - compound
    EstimatedIndex:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        index:
          type: number
      required:
      - id
      - index
    EstimatedTerms:
      type: object
      properties:
        a_mm:
          type: number
        b_mm_cm_s:
          type: number
        c_mm_s_cm:
          type: number
        c_liquid_mm_s_cm:
          type: number
        c_gas_mm_s_cm:
          type:
          - number
          - 'null'
          description: Capillaries only.
        optimum_velocity_cm_s:
          type:
          - number
          - 'null'
        minimum_plate_height_mm:
          type:
          - number
          - 'null'
        plate_heights_mm:
          type:
          - array
          - 'null'
          items:
            type: number
          description: At velocities_cm_s.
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
      required:
      - a_mm
      - b_mm_cm_s
      - c_mm_s_cm
      - c_liquid_mm_s_cm
      - c_gas_mm_s_cm
      - optimum_velocity_cm_s
      - minimum_plate_height_mm
      - plate_heights_mm
      - formula
      - defaults
      - warnings
    EverettFactor:
      type: object
      properties:
        m:
          type: integer
        n:
          type: integer
        factor:
          type: number
      required:
      - m
      - n
      - factor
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
    FidEstimate:
      type: object
      properties:
        formula:
          type:
          - string
          - 'null'
        molar_mass_g_mol:
          type: number
        benzene_rings:
          type:
          - integer
          - 'null'
        molar_response:
          type:
          - number
          - 'null'
          description: The effective carbon number, or by formula a response that is near 1 for methyl octanoate.
        status:
          type: string
          enum:
          - ok
          - no_response
          description: '''no_response'' without a C-H bond, or for an estimate of zero or less.'
      required:
      - formula
      - molar_mass_g_mol
      - benzene_rings
      - molar_response
      - status
    FidFactor:
      type: object
      properties:
        formula:
          type:
          - string
          - 'null'
        molar_mass_g_mol:
          type: number
        benzene_rings:
          type:
          - integer
          - 'null'
        molar_response:
          type:
          - number
          - 'null'
          description: The effective carbon number, or by formula a response that is near 1 for methyl octanoate.
        status:
          type: string
          enum:
          - ok
          - no_response
          description: '''no_response'' without a C-H bond, or for an estimate of zero or less.'
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        relative_molar_response:
          type:
          - number
          - 'null'
          description: Area per mole, over the standard's.
        relative_mass_factor:
          type:
          - number
          - 'null'
          description: Multiplies an area to give mass, relative to the standard.
      required:
      - formula
      - molar_mass_g_mol
      - benzene_rings
      - molar_response
      - status
      - id
      - relative_molar_response
      - relative_mass_factor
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
    FidResponse:
      type: object
      properties:
        method:
          type: string
          enum:
          - groups
          - formula
        compounds:
          type: array
          items:
            $ref: '#/components/schemas/FidFactor'
        standard:
          anyOf:
          - $ref: '#/components/schemas/FidEstimate'
          - type: 'null'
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
      - method
      - compounds
      - standard
      - formula
      - defaults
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
    FlowCorrection:
      type: object
      properties:
        column_flow_ml_min:
          type:
          - number
          - 'null'
          description: Dry gas at the column's temperature and outlet pressure.
        water_vapor_kpa:
          type:
          - number
          - 'null'
        pressure_ratio:
          type:
          - number
          - 'null'
        compressibility_factor:
          type:
          - number
          - 'null'
          description: James and Martin's j.
        everett:
          type: array
          items:
            $ref: '#/components/schemas/EverettFactor'
        mean_pressure_kpa:
          type:
          - number
          - 'null'
        mean_flow_ml_min:
          type:
          - number
          - 'null'
        mean_velocity_cm_s:
          type:
          - number
          - 'null'
        outlet_velocity_cm_s:
          type:
          - number
          - 'null'
        inlet_velocity_cm_s:
          type:
          - number
          - 'null'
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
      - column_flow_ml_min
      - water_vapor_kpa
      - pressure_ratio
      - compressibility_factor
      - everett
      - mean_pressure_kpa
      - mean_flow_ml_min
      - mean_velocity_cm_s
      - outlet_velocity_cm_s
      - inlet_velocity_cm_s
      - formula
      - defaults
      - warnings
      - time_unit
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
    GroupFactor:
      type: object
      properties:
        group:
          type: string
        factor:
          type: number
        sd:
          type:
          - number
          - 'null'
        count:
          type: integer
      required:
      - group
      - factor
      - sd
      - count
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
    HomologousSeries:
      type: object
      properties:
        against:
          type: string
          enum:
          - carbon_number
          - boiling_point_c
        intercept:
          type: number
        slope:
          type: number
        r_squared:
          type:
          - number
          - 'null'
        members:
          type: array
          items:
            $ref: '#/components/schemas/PlacedPeak'
        predictions:
          type: array
          items:
            $ref: '#/components/schemas/PredictedMember'
        unknowns:
          type: array
          items:
            $ref: '#/components/schemas/PlacedPeak'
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
      - against
      - intercept
      - slope
      - r_squared
      - members
      - predictions
      - unknowns
      - formula
      - defaults
      - warnings
      - time_unit
    HomomorphicFactors:
      type: object
      properties:
        factors:
          type: array
          items:
            $ref: '#/components/schemas/GroupFactor'
        compounds:
          type: array
          items:
            $ref: '#/components/schemas/EstimatedIndex'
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
      required:
      - factors
      - compounds
      - formula
      - defaults
      - warnings
    HottestRun:
      type: object
      properties:
        temperature_c:
          type:
          - number
          - 'null'
        status:
          type: string
          enum:
          - ok
          - not_reached
          - above_search_range
          description: The search covers the data and 50 K on either side.
      required:
      - temperature_c
      - status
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
    LinearRange:
      type: object
      properties:
        linear_range:
          type: number
          description: highest_amount over lowest_amount.
        lowest_amount:
          type: number
        highest_amount:
          type: number
        response_per_amount:
          type: number
          description: The median within the range.
        levels:
          type: array
          items:
            $ref: '#/components/schemas/RangeLevel'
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
      required:
      - linear_range
      - lowest_amount
      - highest_amount
      - response_per_amount
      - levels
      - formula
      - defaults
      - warnings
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
    MatchedPeak:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        retention_time:
          type: number
        status:
          type: string
          enum:
          - ok
          - ambiguous
          - no_match
          description: Ambiguous in several windows, or sharing one with another peak.
        matches:
          type: array
          items:
            $ref: '#/components/schemas/StandardMatch'
          description: Nearest first.
      required:
      - id
      - retention_time
      - status
      - matches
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
    OperatingPoint:
      type: object
      properties:
        velocity_cm_s:
          type: number
        plate_height_mm:
          type:
          - number
          - 'null'
          description: Null where the fitted curve is not above zero.
        length_m:
          type:
          - number
          - 'null'
          description: For target_plates.
      required:
      - velocity_cm_s
      - plate_height_mm
      - length_m
    PairEnergies:
      type: object
      properties:
        orientation_kj_mol:
          type: number
        induction_kj_mol:
          type: number
        dispersion_kj_mol:
          type: number
        total_kj_mol:
          type: number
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
      required:
      - orientation_kj_mol
      - induction_kj_mol
      - dispersion_kj_mol
      - total_kj_mol
      - formula
      - defaults
      - warnings
    PeakEfficiency:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        retention_time:
          type: number
        retention_factor:
          type:
          - number
          - 'null'
        plates:
          type: number
        effective_plates:
          type:
          - number
          - 'null'
        plate_height_mm:
          type:
          - number
          - 'null'
        effective_plate_height_mm:
          type:
          - number
          - 'null'
        reduced_plate_height:
          type:
          - number
          - 'null'
      required:
      - id
      - retention_time
      - retention_factor
      - plates
      - effective_plates
      - plate_height_mm
      - effective_plate_height_mm
      - reduced_plate_height
    PeakPair:
      type: object
      properties:
        earlier:
          type: integer
          description: Position in peaks, from 0.
        later:
          type: integer
        earlier_id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        later_id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        resolution:
          type: number
        verdict:
          type: string
          enum:
          - poor
          - partial
          - baseline
          description: Poor below 1, partial below 1.5.
        selectivity:
          type:
          - number
          - 'null'
        separation_number:
          type: number
          description: Meaningful for neighbouring homologues.
      required:
      - earlier
      - later
      - earlier_id
      - later_id
      - resolution
      - verdict
      - selectivity
      - separation_number
    PeakRetention:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        retention_time:
          type: number
        adjusted_time:
          type: number
        retention_factor:
          type: number
        selectivity:
          type:
          - number
          - 'null'
          description: Against the peak that elutes just before it.
        relative_retention:
          type:
          - number
          - 'null'
          description: Of adjusted times, against standard_time.
        velocity_cm_s:
          type:
          - number
          - 'null'
        retention_volume_ml:
          type:
          - number
          - 'null'
        adjusted_volume_ml:
          type:
          - number
          - 'null'
        corrected_volume_ml:
          type:
          - number
          - 'null'
        net_volume_ml:
          type:
          - number
          - 'null'
        specific_volume_ml_g:
          type:
          - number
          - 'null'
          description: At 0 C.
        distribution_constant:
          type:
          - number
          - 'null'
        activity_coefficient:
          type:
          - number
          - 'null'
          description: At infinite dilution.
      required:
      - id
      - retention_time
      - adjusted_time
      - retention_factor
      - selectivity
      - relative_retention
      - velocity_cm_s
      - retention_volume_ml
      - adjusted_volume_ml
      - corrected_volume_ml
      - net_volume_ml
      - specific_volume_ml_g
      - distribution_constant
      - activity_coefficient
    PeakSensitivity:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        sensitivity:
          type:
          - number
          - 'null'
          description: In sensitivity_unit.
        molar_response:
          type:
          - number
          - 'null'
          description: In molar_response_unit.
        relative_mass_response:
          type:
          - number
          - 'null'
          description: Against the standard; a correction factor is its reciprocal.
        relative_molar_response:
          type:
          - number
          - 'null'
        least_detectable:
          type:
          - number
          - 'null'
          description: In least_detectable_unit.
        least_detectable_mass_g:
          type:
          - number
          - 'null'
          description: In a Gaussian peak of the given width.
        element_sensitivity:
          type:
          - number
          - 'null'
        element_least_detectable:
          type:
          - number
          - 'null'
      required:
      - id
      - sensitivity
      - molar_response
      - relative_mass_response
      - relative_molar_response
      - least_detectable
      - least_detectable_mass_g
      - element_sensitivity
      - element_least_detectable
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
    PhaseConstants:
      type: object
      properties:
        system:
          type: string
          enum:
          - mcreynolds
          - rohrschneider
        constants:
          type: object
          additionalProperties:
            type: number
          description: By probe symbol.
        total_polarity:
          type: number
          description: The sum of x, y, z, u and s.
        mean_polarity:
          type: number
        polarity:
          type:
          - string
          - 'null'
          enum:
          - non-polar
          - intermediate
          - polar
          - null
          description: McReynolds only.
        grouping:
          anyOf:
          - $ref: '#/components/schemas/PhaseGrouping'
          - type: 'null'
          description: McReynolds only.
        alkane_slope:
          anyOf:
          - $ref: '#/components/schemas/AlkaneSlope'
          - type: 'null'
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
        catalog_revision:
          type: string
          description: Changes whenever the catalog's content does.
      required:
      - system
      - constants
      - total_polarity
      - mean_polarity
      - polarity
      - grouping
      - alkane_slope
      - formula
      - defaults
      - warnings
      - time_unit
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
    PhaseFit:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        verdict:
          type: string
          enum:
          - within
          - unknown
          - borderline
          - outside
          description: The worse of lower and upper. 'unknown' is not a pass.
        lower:
          type: string
          enum:
          - within
          - unknown
          - borderline
          - outside
        upper:
          type: string
          enum:
          - within
          - unknown
          - borderline
          - outside
          description: '''borderline'' is inside a printed range, or within the programmed maximum only.'
        min_temperature_c:
          type:
          - number
          - 'null'
        max_temperature_c:
          type:
          - number
          - 'null'
        limits_basis:
          type:
          - string
          - 'null'
          enum:
          - phase
          - family
          - null
        source:
          type:
          - string
          - 'null'
      required:
      - key
      - name
      - verdict
      - lower
      - upper
      - min_temperature_c
      - max_temperature_c
      - limits_basis
      - source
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
    PhaseGrouping:
      type: object
      properties:
        group:
          type:
          - string
          - 'null'
          description: Null when the order of the constants is that of no group.
        ambiguous:
          type: boolean
          description: True when the group hangs on 5 units or less.
        possible_groups:
          type: array
          items:
            type: string
      required:
      - group
      - ambiguous
      - possible_groups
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
    PhaseSelection:
      type: object
      properties:
        best_phase:
          type:
          - string
          - 'null'
          description: Null if no phase has values for every compound.
        phases:
          type: array
          items:
            $ref: '#/components/schemas/PhaseSeparation'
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
      - best_phase
      - phases
      - formula
      - defaults
      - warnings
      - catalog_revision
    PhaseSeparation:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        status:
          type: string
          enum:
          - ok
          - incomplete
          description: Incomplete phases lack some compounds, and come last.
        critical_pair:
          anyOf:
          - $ref: '#/components/schemas/CriticalPair'
          - type: 'null'
          description: The two compounds with the closest indices.
        missing_compounds:
          type: array
          items:
            type: string
        elution_order:
          type: array
          items:
            $ref: '#/components/schemas/ElutingCompound'
      required:
      - key
      - name
      - status
      - critical_pair
      - missing_compounds
      - elution_order
    PlacedPeak:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        estimate:
          type: number
          description: The carbon number or boiling point that the line gives for its time.
        compared_with:
          type:
          - number
          - 'null'
          description: Its own value if given; otherwise the nearest whole carbon number.
        deviation_percent:
          type:
          - number
          - 'null'
          description: Of its adjusted time from the line's.
        on_line:
          type:
          - boolean
          - 'null'
      required:
      - id
      - estimate
      - compared_with
      - deviation_percent
      - on_line
    PlateTerms:
      type: object
      properties:
        a_mm:
          type: number
        b_mm_cm_s:
          type: number
        c_mm_s_cm:
          type: number
      required:
      - a_mm
      - b_mm_cm_s
      - c_mm_s_cm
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
    PoreDiameter:
      type: object
      properties:
        pore_diameter_nm:
          type: number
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
      required:
      - pore_diameter_nm
      - formula
      - defaults
      - warnings
    PredictedMember:
      type: object
      properties:
        value:
          type: number
          description: Carbon number or boiling point.
        retention_time:
          type: number
        interval:
          type:
          - array
          - 'null'
          items:
            type: number
          minItems: 2
          maxItems: 2
          description: 95 % prediction interval; needs three or more members.
      required:
      - value
      - retention_time
      - interval
    PredictedSpacing:
      type: object
      properties:
        rate_c_min:
          type: number
        spacing:
          type: number
      required:
      - rate_c_min
      - spacing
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
    ProgramFit:
      type: object
      properties:
        lowest_temperature_c:
          type: number
        highest_temperature_c:
          type: number
        run_time_min:
          type: number
        phases:
          type: array
          items:
            $ref: '#/components/schemas/PhaseFit'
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
      - lowest_temperature_c
      - highest_temperature_c
      - run_time_min
      - phases
      - formula
      - defaults
      - warnings
      - catalog_revision
    RampMember:
      type: object
      properties:
        carbon_number:
          type: number
        retention_time:
          type: number
        measured:
          type: boolean
          description: False for a missing member, interpolated between its neighbours.
        elution_temperature_c:
          type:
          - number
          - 'null'
      required:
      - carbon_number
      - retention_time
      - measured
      - elution_temperature_c
    RampSpacing:
      type: object
      properties:
        runs:
          type: array
          items:
            $ref: '#/components/schemas/RunSpacing'
        spacing_at_zero_rate:
          type:
          - number
          - 'null'
          description: a of the hyperbola; needs two or more rates.
        b_min_c:
          type:
          - number
          - 'null'
          description: b of the hyperbola.
        predictions:
          type: array
          items:
            $ref: '#/components/schemas/PredictedSpacing'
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
      - runs
      - spacing_at_zero_rate
      - b_min_c
      - predictions
      - formula
      - defaults
      - warnings
      - time_unit
    RangeLevel:
      type: object
      properties:
        amount:
          type: number
        response_per_amount:
          type: number
          description: The mean, where an amount is repeated.
        deviation_percent:
          type: number
        in_range:
          type: boolean
      required:
      - amount
      - response_per_amount
      - deviation_percent
      - in_range
    ResolutionNeeds:
      type: object
      properties:
        scaled:
          anyOf:
          - $ref: '#/components/schemas/ColumnNeeded'
          - type: 'null'
          description: 'From the measured resolution: all grows with (target/Rs)^2.'
        purnell:
          anyOf:
          - $ref: '#/components/schemas/ColumnNeeded'
          - type: 'null'
          description: From selectivity and retention factor, by Purnell's equation.
        selectivity_needed:
          type:
          - number
          - 'null'
          description: To reach the target with the present plates.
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
      - scaled
      - purnell
      - selectivity_needed
      - formula
      - defaults
      - warnings
      - time_unit
    RetentionAtTemperature:
      type: object
      properties:
        temperature_c:
          type: number
        value:
          type: number
          description: Of the fitted quantity.
        retention_time:
          type:
          - number
          - 'null'
          description: With dead_time.
      required:
      - temperature_c
      - value
      - retention_time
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
    RetentionParameters:
      type: object
      properties:
        dead_time:
          type: number
        mean_velocity_cm_s:
          type:
          - number
          - 'null'
        column_flow_ml_min:
          type:
          - number
          - 'null'
        compressibility_factor:
          type:
          - number
          - 'null'
        dead_volume_ml:
          type:
          - number
          - 'null'
        peaks:
          type: array
          items:
            $ref: '#/components/schemas/PeakRetention'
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
      - mean_velocity_cm_s
      - column_flow_ml_min
      - compressibility_factor
      - dead_volume_ml
      - peaks
      - formula
      - defaults
      - warnings
      - time_unit
    RunSpacing:
      type: object
      properties:
        rate_c_min:
          type: number
        spacing:
          type: number
          description: Time per carbon.
        spacing_c:
          type: number
          description: Degrees per carbon.
        unevenness_percent:
          type:
          - number
          - 'null'
          description: The largest departure of one step from the spacing.
        members:
          type: array
          items:
            $ref: '#/components/schemas/RampMember'
      required:
      - rate_c_min
      - spacing
      - spacing_c
      - unevenness_percent
      - members
    SimulatedPeak:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        retention_time:
          type: number
        sigma:
          type: number
        area:
          type: number
          description: In signal times time_unit.
        height:
          type: number
      required:
      - id
      - retention_time
      - sigma
      - area
      - height
    Simulation:
      type: object
      properties:
        times:
          type: array
          items:
            type: number
        values:
          type: array
          items:
            type: number
        peaks:
          type: array
          items:
            $ref: '#/components/schemas/SimulatedPeak'
        pairs:
          type: array
          items:
            $ref: '#/components/schemas/PeakPair'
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
      - times
      - values
      - peaks
      - pairs
      - formula
      - defaults
      - warnings
      - time_unit
    SoluteDeltaI:
      type: object
      properties:
        system:
          type: string
          enum:
          - mcreynolds
          - rohrschneider
        factors:
          $ref: '#/components/schemas/SoluteFactors'
        standard_errors:
          anyOf:
          - $ref: '#/components/schemas/SoluteFactors'
          - type: 'null'
          description: Of a fit to six or more phases.
        phases:
          type: array
          items:
            $ref: '#/components/schemas/SoluteOnPhase'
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
      - system
      - factors
      - standard_errors
      - phases
      - formula
      - defaults
      - warnings
      - catalog_revision
    SoluteFactors:
      type: object
      properties:
        a:
          type: number
        b:
          type: number
        c:
          type: number
        d:
          type: number
        e:
          type: number
      required:
      - a
      - b
      - c
      - d
      - e
    SoluteOnPhase:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        phase:
          type:
          - string
          - 'null'
        delta_i:
          type: number
          description: Predicted index on the phase minus on squalane.
        index:
          type:
          - number
          - 'null'
          description: With index_on_squalane.
        residual:
          type:
          - number
          - 'null'
          description: Measured minus predicted.
      required:
      - id
      - phase
      - delta_i
      - index
      - residual
    SoluteSorption:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        enthalpy_kj_mol:
          type: number
        enthalpy_interval_kj_mol:
          type:
          - array
          - 'null'
          items:
            type: number
          minItems: 2
          maxItems: 2
          description: Needs three or more points.
        heat_of_sorption_kj_mol:
          type: number
        intercept:
          type: number
        slope_k:
          type: number
        r_squared:
          type:
          - number
          - 'null'
        predictions:
          type: array
          items:
            $ref: '#/components/schemas/RetentionAtTemperature'
      required:
      - id
      - enthalpy_kj_mol
      - enthalpy_interval_kj_mol
      - heat_of_sorption_kj_mol
      - intercept
      - slope_k
      - r_squared
      - predictions
    Sorption:
      type: object
      properties:
        quantity:
          type: string
          enum:
          - retention_factor
          - specific_volume
        solutes:
          type: array
          items:
            $ref: '#/components/schemas/SoluteSorption'
        highest_temperature:
          anyOf:
          - $ref: '#/components/schemas/HottestRun'
          - type: 'null'
          description: At which all neighbours reach target_resolution.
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
      - quantity
      - solutes
      - highest_temperature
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
    SpikeEffect:
      type: object
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
          description: The caller's own id, echoed.
        height_change_percent:
          type: number
        width_change_percent:
          type: number
        verdict:
          type: string
          enum:
          - consistent
          - broadened
          - not_grown
          description: '''broadened'' means that the spike elutes beside the peak.'
      required:
      - id
      - height_change_percent
      - width_change_percent
      - verdict
    Spiking:
      type: object
      properties:
        peaks:
          type: array
          items:
            $ref: '#/components/schemas/SpikeEffect'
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
      required:
      - peaks
      - formula
      - defaults
      - warnings
    StandardMatch:
      type: object
      properties:
        name:
          type: string
        difference:
          type: number
          description: The peak's time minus the standard's.
        window:
          type: number
      required:
      - name
      - difference
      - window
    StandardMatches:
      type: object
      properties:
        peaks:
          type: array
          items:
            $ref: '#/components/schemas/MatchedPeak'
        unmatched_standards:
          type: array
          items:
            type: string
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
      - peaks
      - unmatched_standards
      - formula
      - defaults
      - warnings
      - time_unit
    Substitute:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        distance:
          type: number
        differences:
          $ref: '#/components/schemas/McReynoldsConstants'
          description: The substitute's constants minus the given ones.
        max_temperature_c:
          type:
          - number
          - 'null'
        limits_basis:
          type:
          - string
          - 'null'
        source:
          type:
          - string
          - 'null'
      required:
      - key
      - name
      - distance
      - differences
      - max_temperature_c
      - limits_basis
      - source
    Substitutes:
      type: object
      properties:
        substitutes:
          type: array
          items:
            $ref: '#/components/schemas/Substitute'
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
      - substitutes
      - formula
      - defaults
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
    TcdCurrent:
      type: object
      properties:
        working_current_ma:
          type: number
        max_current_ma:
          type: number
        table_rows:
          type: array
          items:
            $ref: '#/components/schemas/BridgeCurrent'
          description: The rows on either side; the hotter one is the cautious choice.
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
      required:
      - working_current_ma
      - max_current_ma
      - table_rows
      - formula
      - defaults
      - warnings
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
    VanDeemterFit:
      type: object
      properties:
        a_mm:
          type: number
        b_mm_cm_s:
          type: number
        c_mm_s_cm:
          type: number
        standard_errors:
          anyOf:
          - $ref: '#/components/schemas/PlateTerms'
          - type: 'null'
          description: Null without spare points, or when a term is held at zero.
        r_squared:
          type:
          - number
          - 'null'
        optimum_velocity_cm_s:
          type:
          - number
          - 'null'
        minimum_plate_height_mm:
          type:
          - number
          - 'null'
        optimum_flow_ml_min:
          type:
          - number
          - 'null'
          description: Interpolated between the runs.
        length_at_optimum_m:
          type:
          - number
          - 'null'
          description: For target_plates.
        operating_point:
          anyOf:
          - $ref: '#/components/schemas/OperatingPoint'
          - type: 'null'
          description: At at_velocity_cm_s or at_flow_ml_min.
        points:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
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
      - a_mm
      - b_mm_cm_s
      - c_mm_s_cm
      - standard_errors
      - r_squared
      - optimum_velocity_cm_s
      - minimum_plate_height_mm
      - optimum_flow_ml_min
      - length_at_optimum_m
      - operating_point
      - points
      - formula
      - defaults
      - warnings
      - time_unit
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
    MeasuredPeakInput:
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
        retention_time:
          type: number
          exclusiveMinimum: 0
        width:
          type: number
          exclusiveMinimum: 0
      required:
      - retention_time
      - width
      additionalProperties: false
    EfficiencyRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        peaks:
          type: array
          minItems: 1
          maxItems: 10000
          items:
            $ref: '#/components/schemas/MeasuredPeakInput'
        width_kind:
          description: '''base'' is between the tangents; ''sigma'' is the standard deviation.'
          type: string
          enum:
          - base
          - half_height
          - sigma
        dead_time:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        length_m:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        particle_diameter_mm:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        particle_range_mm:
          type:
          - array
          - 'null'
          default: null
          minItems: 2
          maxItems: 2
          description: A sieve fraction, whose middle is used.
          items:
            type: number
            exclusiveMinimum: 0
      required:
      - peaks
      - width_kind
      additionalProperties: false
    TargetResolutionRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        target_resolution:
          type: number
          exclusiveMinimum: 0
        peaks:
          type:
          - array
          - 'null'
          default: null
          minItems: 2
          maxItems: 2
          description: The pair as it is now; or give the figures below.
          items:
            $ref: '#/components/schemas/MeasuredPeakInput'
        width_kind:
          default: null
          description: '''base'' is between the tangents; ''sigma'' is the standard deviation.'
          type:
          - string
          - 'null'
          enum:
          - base
          - half_height
          - sigma
          - null
        dead_time:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        length_m:
          default: null
          description: Of the present column.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        resolution:
          default: null
          description: As measured now.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        plates:
          default: null
          description: Of the present column.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        selectivity:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 1
        retention_factor:
          default: null
          description: Of the later peak.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        retention_time:
          default: null
          description: Of the later peak.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - target_resolution
      additionalProperties: false
    FlowRunInput:
      type: object
      properties:
        retention_time:
          type: number
          exclusiveMinimum: 0
        width:
          type: number
          exclusiveMinimum: 0
        dead_time:
          type: number
          exclusiveMinimum: 0
        flow_ml_min:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        chart_speed:
          default: null
          description: Distance per time_unit. With it, this run's times are chart distances.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - dead_time
      - retention_time
      - width
      additionalProperties: false
    VanDeemterRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        velocities_cm_s:
          default: null
          type:
          - array
          - 'null'
          items:
            type: number
            exclusiveMinimum: 0
          minItems: 1
          maxItems: 1000
        plate_heights_mm:
          default: null
          type:
          - array
          - 'null'
          items:
            type: number
            exclusiveMinimum: 0
          minItems: 1
          maxItems: 1000
        runs:
          type:
          - array
          - 'null'
          default: null
          minItems: 1
          maxItems: 1000
          description: One solute at several flows, instead of the two arrays.
          items:
            $ref: '#/components/schemas/FlowRunInput'
        width_kind:
          default: null
          description: '''base'' is between the tangents; ''sigma'' is the standard deviation.'
          type:
          - string
          - 'null'
          enum:
          - base
          - half_height
          - sigma
          - null
        length_m:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        model:
          default: van_deemter
          description: '''golay'' has no A term, as in a capillary.'
          type: string
          enum:
          - van_deemter
          - golay
        non_negative:
          default: false
          description: Keep every term at or above zero.
          type: boolean
        target_plates:
          default: null
          description: To get the length that gives them.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        at_velocity_cm_s:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        at_flow_ml_min:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      additionalProperties: false
    PlateTermsRequest:
      type: object
      properties:
        retention_factor:
          type: number
          minimum: 0
        film_um:
          type: number
          exclusiveMinimum: 0
        gas_diffusion_cm2_s:
          type: number
          exclusiveMinimum: 0
        liquid_diffusion_cm2_s:
          type: number
          exclusiveMinimum: 0
        particle_diameter_mm:
          default: null
          description: For a packed column.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        packing_factor:
          default: null
          description: lambda.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        obstruction_factor:
          default: null
          description: gamma.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 1
        inner_diameter_mm:
          default: null
          description: For a capillary.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        velocities_cm_s:
          default: null
          type:
          - array
          - 'null'
          items:
            type: number
            exclusiveMinimum: 0
          minItems: 1
          maxItems: 10000
      required:
      - film_um
      - gas_diffusion_cm2_s
      - liquid_diffusion_cm2_s
      - retention_factor
      additionalProperties: false
    PlannedPeakInput:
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
        retention_time:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        retention_factor:
          default: null
          description: Instead of retention_time.
          type:
          - number
          - 'null'
          minimum: 0
        area:
          default: 1.0
          description: In signal times time_unit.
          type: number
          exclusiveMinimum: 0
      additionalProperties: false
    SimulationRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        peaks:
          type: array
          minItems: 1
          maxItems: 500
          items:
            $ref: '#/components/schemas/PlannedPeakInput'
        plates:
          type: number
          minimum: 25
        dead_time:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        points:
          default: null
          description: By default, five per sigma of the narrowest peak.
          type:
          - integer
          - 'null'
          minimum: 2
          maximum: 200000
      required:
      - peaks
      - plates
      additionalProperties: false
    InjectedInput:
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
        area:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        least_detectable:
          default: null
          description: A known limit in g/s or g/mL, instead of an area.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        mass_g:
          default: null
          description: That reached the detector.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        amount_mol:
          default: null
          description: Instead of mass_g.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        molar_mass_g_mol:
          default: null
          description: To get figures both per gram and per mole.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        element_percent:
          default: null
          description: The mass share of the element that the detector sees.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100
        half_height_width_s:
          default: null
          description: For the least detectable mass.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      additionalProperties: false
    SensitivityRequest:
      type: object
      properties:
        detector:
          description: '''concentration'' as a TCD; ''mass_flow'' as an FID.'
          type: string
          enum:
          - concentration
          - mass_flow
        peaks:
          type: array
          minItems: 1
          maxItems: 10000
          items:
            $ref: '#/components/schemas/InjectedInput'
        area_unit:
          default: signal*s
          type: string
          enum:
          - signal*s
          - signal*min
        area_factor:
          default: 1.0
          description: Turns the areas into area_unit, as from mm2 of chart.
          type: number
          exclusiveMinimum: 0
        flow_ml_min:
          default: null
          description: Through a concentration detector.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        noise:
          default: null
          description: In the signal's unit.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        standard:
          default: null
          description: The id of the peak that responses are relative to.
          type:
          - string
          - integer
          - 'null'
          maxLength: 500
      required:
      - detector
      - peaks
      additionalProperties: false
    LinearRangeRequest:
      type: object
      properties:
        amounts:
          type: array
          items:
            type: number
            exclusiveMinimum: 0
          minItems: 2
          maxItems: 200
        responses:
          type: array
          items:
            type: number
            exclusiveMinimum: 0
          minItems: 2
          maxItems: 200
        tolerance_percent:
          default: 5.0
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 100
      required:
      - amounts
      - responses
      additionalProperties: false
    GroupCountsInput:
      type: object
      properties:
        c-aliphatic:
          default: null
          description: 'C: Aliphatic.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        c-aromatic:
          default: null
          description: 'C: Aromatic.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        c-olefinic:
          default: null
          description: 'C: Olefinic.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        c-acetylenic:
          default: null
          description: 'C: Acetylenic.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        c-carbonyl:
          default: null
          description: 'C: Carbonyl.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        o-ether:
          default: null
          description: 'O: Ether.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        o-primary-alcohol:
          default: null
          description: 'O: Primary alcohol.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        o-secondary-alcohol:
          default: null
          description: 'O: Secondary alcohol.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        o-tertiary-alcohol:
          default: null
          description: 'O: Tertiary alcohol.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        cl-aliphatic:
          default: null
          description: 'Cl: On an aliphatic carbon.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        cl-olefinic:
          default: null
          description: 'Cl: On an olefinic carbon.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        n-primary-amine:
          default: null
          description: 'N: Primary amine.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        n-secondary-amine:
          default: null
          description: 'N: Secondary amine.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
        n-tertiary-amine:
          default: null
          description: 'N: Tertiary amine.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 1000
      additionalProperties: false
    FidAnalyteInput:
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
        compound:
          default: null
          description: A compound of the catalog.
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 500
        formula:
          default: null
          description: Instead of a compound.
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 500
        molar_mass_g_mol:
          default: null
          description: Instead of either, with counted groups.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        groups:
          default: null
          description: Atoms by the keys of /v1/catalog/ecn-contributions.
          anyOf:
          - $ref: '#/components/schemas/GroupCountsInput'
          - type: 'null'
        benzene_rings:
          default: null
          description: Counted for a catalog compound with a structure.
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 100
      additionalProperties: false
    FidResponseRequest:
      type: object
      properties:
        method:
          type: string
          enum:
          - groups
          - formula
        compounds:
          type: array
          minItems: 1
          maxItems: 1000
          items:
            $ref: '#/components/schemas/FidAnalyteInput'
        standard:
          default: null
          description: For relative factors.
          anyOf:
          - $ref: '#/components/schemas/FidAnalyteInput'
          - type: 'null'
      required:
      - compounds
      - method
      additionalProperties: false
    BridgeCurrentRequest:
      type: object
      properties:
        gas:
          type: string
          enum:
          - helium
          - nitrogen
        temperature_c:
          description: Of the detector.
          type: number
          exclusiveMinimum: -273.15
          maximum: 1000
      required:
      - gas
      - temperature_c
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
    HomologueInput:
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
        retention_time:
          type: number
          exclusiveMinimum: 0
        carbon_number:
          default: null
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 200
        boiling_point_c:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: -273.15
          maximum: 1000
      required:
      - retention_time
      additionalProperties: false
    SeriesRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        members:
          type: array
          minItems: 2
          maxItems: 500
          items:
            $ref: '#/components/schemas/HomologueInput'
        dead_time:
          description: 0 if the times are adjusted already.
          type: number
          minimum: 0
        against:
          default: carbon_number
          type: string
          enum:
          - carbon_number
          - boiling_point_c
        predict:
          default: null
          description: Carbon numbers or boiling points to predict times for.
          type:
          - array
          - 'null'
          items:
            type: number
          minItems: 1
          maxItems: 1000
        unknowns:
          type:
          - array
          - 'null'
          default: null
          minItems: 0
          maxItems: 10000
          description: Peaks to test against the line.
          items:
            $ref: '#/components/schemas/HomologueInput'
        tolerance_percent:
          default: 2.0
          description: How far an adjusted time on the line may deviate.
          type: number
          exclusiveMinimum: 0
      required:
      - dead_time
      - members
      additionalProperties: false
    RampRunInput:
      type: object
      properties:
        rate_c_min:
          type: number
          exclusiveMinimum: 0
        ladder:
          type:
          - array
          - 'null'
          default: null
          minItems: 2
          maxItems: 200
          description: Homologues that elute during the ramp.
          items:
            $ref: '#/components/schemas/LadderMemberInput'
        spacing:
          default: null
          description: Time per carbon, instead of a ladder.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        start_temperature_c:
          default: null
          description: For elution temperatures.
          type:
          - number
          - 'null'
          exclusiveMinimum: -273.15
          maximum: 1000
        hold_min:
          default: null
          description: Before the ramp starts.
          type:
          - number
          - 'null'
          minimum: 0
      required:
      - rate_c_min
      additionalProperties: false
    RampSpacingRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        runs:
          type: array
          minItems: 1
          maxItems: 100
          items:
            $ref: '#/components/schemas/RampRunInput'
        predict_rates_c_min:
          default: null
          type:
          - array
          - 'null'
          items:
            type: number
            minimum: 0
          minItems: 1
          maxItems: 1000
      required:
      - runs
      additionalProperties: false
    GroupReferenceInput:
      type: object
      properties:
        group:
          description: Any name for the functional group.
          type: string
          minLength: 1
          maxLength: 500
        index:
          default: null
          description: Of a compound with this one group.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        alkane_index:
          default: null
          description: Of the alkane with its skeleton.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        factor:
          default: null
          description: A known factor, instead of the two indices.
          type:
          - number
          - 'null'
      required:
      - group
      additionalProperties: false
    SkeletonInput:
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
        alkane_index:
          type: number
          exclusiveMinimum: 0
        groups:
          type: array
          minItems: 1
          maxItems: 50
          description: A group is named once for each time that it occurs.
          items:
            type: string
            minLength: 1
            maxLength: 500
      required:
      - alkane_index
      - groups
      additionalProperties: false
    HomomorphicRequest:
      type: object
      properties:
        references:
          type: array
          minItems: 1
          maxItems: 10000
          items:
            $ref: '#/components/schemas/GroupReferenceInput'
        compounds:
          type:
          - array
          - 'null'
          default: null
          minItems: 0
          maxItems: 10000
          description: Compounds whose index is to be estimated.
          items:
            $ref: '#/components/schemas/SkeletonInput'
      required:
      - references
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
    EverettOrderInput:
      type: object
      properties:
        m:
          type: integer
          minimum: 1
          maximum: 10
        n:
          type: integer
          minimum: 1
          maximum: 10
      required:
      - m
      - n
      additionalProperties: false
    FlowCorrectionRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        flow_ml_min:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        meter:
          default: null
          description: 'How the flow was read: ''bubble'' and ''dry'' at ambient conditions; ''corrected'' at the
            column''s temperature and outlet pressure.'
          type:
          - string
          - 'null'
          enum:
          - bubble
          - dry
          - corrected
          - null
        temperature_c:
          default: null
          description: Of the column.
          type:
          - number
          - 'null'
          exclusiveMinimum: -273.15
          maximum: 1000
        ambient_temperature_c:
          default: null
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 60
        ambient_kpa:
          default: null
          description: 101.325 unless given.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        inlet_kpa:
          default: null
          description: Absolute.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        outlet_kpa:
          default: null
          description: Absolute; the ambient pressure unless given.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        length_m:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        everett:
          type:
          - array
          - 'null'
          default: null
          minItems: 1
          maxItems: 100
          description: Further factors j(m, n) to compute.
          items:
            $ref: '#/components/schemas/EverettOrderInput'
        dead_time:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        dead_volume_ml:
          default: null
          description: Dead time times column flow, instead of dead_time.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      additionalProperties: false
    RetainedPeakInput:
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
        retention_time:
          type: number
          exclusiveMinimum: 0
        vapor_pressure_kpa:
          default: null
          description: Of the pure solute at the column temperature.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - retention_time
      additionalProperties: false
    ParametersRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        flow_ml_min:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        meter:
          default: null
          description: 'How the flow was read: ''bubble'' and ''dry'' at ambient conditions; ''corrected'' at the
            column''s temperature and outlet pressure.'
          type:
          - string
          - 'null'
          enum:
          - bubble
          - dry
          - corrected
          - null
        temperature_c:
          default: null
          description: Of the column.
          type:
          - number
          - 'null'
          exclusiveMinimum: -273.15
          maximum: 1000
        ambient_temperature_c:
          default: null
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 60
        ambient_kpa:
          default: null
          description: 101.325 unless given.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        inlet_kpa:
          default: null
          description: Absolute.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        outlet_kpa:
          default: null
          description: Absolute; the ambient pressure unless given.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        length_m:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        peaks:
          type: array
          minItems: 1
          maxItems: 10000
          items:
            $ref: '#/components/schemas/RetainedPeakInput'
        dead_time:
          type: number
          exclusiveMinimum: 0
        standard_time:
          default: null
          description: The retention time of the standard for relative retention.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        chart_speed:
          default: null
          description: Distance per time_unit. With it, the request's times are chart distances.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        phase_mass_g:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        phase_volume_ml:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        phase_ratio:
          default: null
          description: Gas volume over phase volume, instead of phase_volume_ml.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        phase_molar_mass_g_mol:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - dead_time
      - peaks
      additionalProperties: false
    SoluteSeriesInput:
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
        values:
          description: k, or Vg in mL/g, at each temperature.
          type: array
          items:
            type: number
            exclusiveMinimum: 0
          minItems: 2
          maxItems: 1000
      required:
      - values
      additionalProperties: false
    SorptionRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        quantity:
          type: string
          enum:
          - retention_factor
          - specific_volume
        temperatures_c:
          type: array
          items:
            type: number
            exclusiveMinimum: -273.15
            maximum: 1000
          minItems: 2
          maxItems: 1000
        solutes:
          type: array
          minItems: 1
          maxItems: 200
          items:
            $ref: '#/components/schemas/SoluteSeriesInput'
        predict_temperatures_c:
          default: null
          type:
          - array
          - 'null'
          items:
            type: number
            exclusiveMinimum: -273.15
            maximum: 1000
          minItems: 1
          maxItems: 200
        dead_time:
          default: null
          description: To turn predicted retention factors into times.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        target_resolution:
          default: null
          description: To find the highest isothermal temperature that reaches it.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        plates:
          default: null
          description: Of the column, taken as the same at every temperature.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        confidence:
          default: 0.95
          description: The level of intervals and tests, as a fraction.
          type: number
          minimum: 0.5
          maximum: 0.999999
      required:
      - quantity
      - solutes
      - temperatures_c
      additionalProperties: false
    TimedPeakInput:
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
        retention_time:
          type: number
          exclusiveMinimum: 0
      required:
      - retention_time
      additionalProperties: false
    StandardInput:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 500
        retention_time:
          type: number
          exclusiveMinimum: 0
        window:
          default: null
          description: This standard's own window.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - name
      - retention_time
      additionalProperties: false
    MatchRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        peaks:
          type: array
          minItems: 0
          maxItems: 10000
          items:
            $ref: '#/components/schemas/TimedPeakInput'
        standards:
          type: array
          minItems: 1
          maxItems: 1000
          items:
            $ref: '#/components/schemas/StandardInput'
        window:
          default: null
          description: Plus or minus this time.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        window_percent:
          default: null
          description: Plus or minus this share of each standard's time.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100
      required:
      - peaks
      - standards
      additionalProperties: false
    SpikedPeakInput:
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
        height:
          type: number
          exclusiveMinimum: 0
        width:
          description: Of any kind, the same before and after.
          type: number
          exclusiveMinimum: 0
        spiked_height:
          type: number
          exclusiveMinimum: 0
        spiked_width:
          type: number
          exclusiveMinimum: 0
      required:
      - height
      - spiked_height
      - spiked_width
      - width
      additionalProperties: false
    SpikingRequest:
      type: object
      properties:
        peaks:
          type: array
          minItems: 1
          maxItems: 10000
          items:
            $ref: '#/components/schemas/SpikedPeakInput'
        dilution_factor:
          default: 1.0
          description: By which the spike diluted the sample.
          type: number
          minimum: 1
        min_growth_percent:
          default: 10.0
          type: number
          exclusiveMinimum: 0
        max_broadening_percent:
          default: 5.0
          type: number
          minimum: 0
      required:
      - peaks
      additionalProperties: false
    ProbeIndicesInput:
      type: object
      properties:
        x:
          type: number
          exclusiveMinimum: 0
        y:
          type: number
          exclusiveMinimum: 0
        z:
          type: number
          exclusiveMinimum: 0
        u:
          type: number
          exclusiveMinimum: 0
        s:
          type: number
          exclusiveMinimum: 0
        h:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        j:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        k:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        l:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        m:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - s
      - u
      - x
      - y
      - z
      additionalProperties: false
    SqualaneIndicesInput:
      type: object
      properties:
        x:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        y:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        z:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        u:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        s:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        h:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        j:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        k:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        l:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        m:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      additionalProperties: false
    ConstantsInput:
      type: object
      properties:
        x:
          type: number
        y:
          type: number
        z:
          type: number
        u:
          type: number
        s:
          type: number
      required:
      - s
      - u
      - x
      - y
      - z
      additionalProperties: false
    ConstantsRequest:
      type: object
      properties:
        time_unit:
          default: min
          description: The unit of every time in the request and the answer.
          type: string
          enum:
          - min
          - s
        system:
          type: string
          enum:
          - mcreynolds
          - rohrschneider
        indices:
          default: null
          description: By the symbols of /v1/catalog/polarity-probes.
          anyOf:
          - $ref: '#/components/schemas/ProbeIndicesInput'
          - type: 'null'
        squalane_indices:
          default: null
          description: The catalog has those of McReynolds' first five.
          anyOf:
          - $ref: '#/components/schemas/SqualaneIndicesInput'
          - type: 'null'
        constants:
          default: null
          anyOf:
          - $ref: '#/components/schemas/ConstantsInput'
          - type: 'null'
        phase:
          default: null
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 500
        ladder:
          type:
          - array
          - 'null'
          default: null
          minItems: 2
          maxItems: 500
          description: n-Alkanes, for b and r.
          items:
            $ref: '#/components/schemas/LadderMemberInput'
        dead_time:
          default: null
          type:
          - number
          - 'null'
          minimum: 0
      required:
      - system
      additionalProperties: false
    SubstitutesRequest:
      type: object
      properties:
        phase:
          default: null
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 500
        constants:
          default: null
          description: McReynolds constants, instead of a phase.
          anyOf:
          - $ref: '#/components/schemas/ConstantsInput'
          - type: 'null'
        limit:
          default: 5
          type: integer
          minimum: 1
          maximum: 1000
      additionalProperties: false
    PhaseForSoluteInput:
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
        phase:
          default: null
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 500
        constants:
          default: null
          description: Instead of a phase of the catalog.
          anyOf:
          - $ref: '#/components/schemas/ConstantsInput'
          - type: 'null'
        delta_i:
          default: null
          description: 'As measured: the index on this phase minus on squalane.'
          type:
          - number
          - 'null'
      additionalProperties: false
    SoluteFactorsInput:
      type: object
      properties:
        a:
          type: number
        b:
          type: number
        c:
          type: number
        d:
          type: number
        e:
          type: number
      required:
      - a
      - b
      - c
      - d
      - e
      additionalProperties: false
    DeltaIRequest:
      type: object
      properties:
        system:
          type: string
          enum:
          - mcreynolds
          - rohrschneider
        phases:
          type: array
          minItems: 1
          maxItems: 500
          items:
            $ref: '#/components/schemas/PhaseForSoluteInput'
        factors:
          default: null
          anyOf:
          - $ref: '#/components/schemas/SoluteFactorsInput'
          - type: 'null'
        index_on_squalane:
          default: null
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
      required:
      - phases
      - system
      additionalProperties: false
    OvenStepInput:
      type: object
      properties:
        rate_c_min:
          default: null
          description: In every step but the first.
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
        temperature_c:
          type: number
          exclusiveMinimum: -273.15
          maximum: 1000
        hold_min:
          default: 0.0
          type: number
          minimum: 0
      required:
      - temperature_c
      additionalProperties: false
    LimitsRequest:
      type: object
      properties:
        program:
          type: array
          minItems: 1
          maxItems: 50
          items:
            $ref: '#/components/schemas/OvenStepInput'
        phases:
          type:
          - array
          - 'null'
          default: null
          minItems: 1
          maxItems: 500
          items:
            type: string
            minLength: 1
            maxLength: 500
      required:
      - program
      additionalProperties: false
    SelectionRequest:
      type: object
      properties:
        compounds:
          type: array
          minItems: 2
          maxItems: 200
          items:
            type: string
            minLength: 1
            maxLength: 500
        phases:
          type:
          - array
          - 'null'
          default: null
          minItems: 1
          maxItems: 50
          items:
            type: string
            minLength: 1
            maxLength: 500
      required:
      - compounds
      additionalProperties: false
    MoleculeInput:
      type: object
      properties:
        dipole_debye:
          type: number
          minimum: 0
        polarizability_angstrom3:
          description: The polarisability volume; 1 is 1e-24 cm3.
          type: number
          exclusiveMinimum: 0
        ionization_energy_ev:
          type: number
          exclusiveMinimum: 0
      required:
      - dipole_debye
      - ionization_energy_ev
      - polarizability_angstrom3
      additionalProperties: false
    PairEnergiesRequest:
      type: object
      properties:
        solute:
          $ref: '#/components/schemas/MoleculeInput'
        phase:
          description: A molecule of the phase, or a segment of one.
          $ref: '#/components/schemas/MoleculeInput'
        distance_nm:
          type: number
          exclusiveMinimum: 0
        temperature_c:
          type: number
          exclusiveMinimum: -273.15
          maximum: 1000
      required:
      - distance_nm
      - phase
      - solute
      - temperature_c
      additionalProperties: false
    PoreDiameterRequest:
      type: object
      properties:
        pore_volume_cm3_g:
          type: number
          exclusiveMinimum: 0
        surface_area_m2_g:
          type: number
          exclusiveMinimum: 0
        shape_factor:
          default: 4.0
          description: 4 for cylinders; some textbooks use 3.
          type: number
          exclusiveMinimum: 0
      required:
      - pore_volume_cm3_g
      - surface_area_m2_g
      additionalProperties: false
  responses:
    Problem:
      description: A refusal or a failure.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
