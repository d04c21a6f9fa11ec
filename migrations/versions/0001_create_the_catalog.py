"""Create the catalog"""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "libraries",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("public", sa.Boolean(), nullable=False),
        sa.Column("licence", sa.Text(), nullable=True),
        sa.Column("revision", sa.Text(), nullable=False),
        sa.Column("changed_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_libraries")),
        sa.UniqueConstraint("name", name=op.f("uq_libraries_name")),
    )
    op.create_table(
        "sources",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("library_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("citation", sa.Text(), nullable=False),
        sa.Column("seen_directly", sa.Boolean(), nullable=True),
        sa.ForeignKeyConstraint(["library_id"], ["libraries.id"], name=op.f("fk_sources_library_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sources")),
        sa.UniqueConstraint("key", name=op.f("uq_sources_key")),
    )
    with op.batch_alter_table("sources", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_sources_library_id"), ["library_id"], unique=False)

    op.create_table(
        "compounds",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("library_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("cas", sa.Text(), nullable=True),
        sa.Column("inchikey", sa.Text(), nullable=True),
        sa.Column("smiles", sa.Text(), nullable=True),
        sa.Column("formula", sa.Text(), nullable=True),
        sa.Column("molar_mass_g_mol", sa.Double(), nullable=True),
        sa.Column("chemical_class", sa.Text(), nullable=True),
        sa.Column("boiling_point_c", sa.Double(), nullable=True),
        sa.Column("boiling_point_sources", sa.Integer(), nullable=True),
        sa.Column("identity", sa.Text(), nullable=True),
        sa.Column("note", sa.Text(), nullable=True),
        sa.Column("derivative", sa.Text(), nullable=True),
        sa.Column("parent_id", sa.Integer(), nullable=True),
        sa.Column("source_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["library_id"], ["libraries.id"], name=op.f("fk_compounds_library_id")),
        sa.ForeignKeyConstraint(["parent_id"], ["compounds.id"], name=op.f("fk_compounds_parent_id")),
        sa.ForeignKeyConstraint(["source_id"], ["sources.id"], name=op.f("fk_compounds_source_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_compounds")),
        sa.UniqueConstraint("key", name=op.f("uq_compounds_key")),
    )
    with op.batch_alter_table("compounds", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_compounds_chemical_class"), ["chemical_class"], unique=False)
        batch_op.create_index(batch_op.f("ix_compounds_library_id"), ["library_id"], unique=False)
        batch_op.create_index(batch_op.f("ix_compounds_parent_id"), ["parent_id"], unique=False)
        batch_op.create_index(batch_op.f("ix_compounds_source_id"), ["source_id"], unique=False)

    op.create_table(
        "phase_families",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("library_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("polarity", sa.Text(), nullable=False),
        sa.Column("typical_min_c", sa.Double(), nullable=True),
        sa.Column("typical_max_c", sa.Double(), nullable=True),
        sa.Column("typical_max_programmed_c", sa.Double(), nullable=True),
        sa.Column("limits_source_id", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(["library_id"], ["libraries.id"], name=op.f("fk_phase_families_library_id")),
        sa.ForeignKeyConstraint(
            ["limits_source_id"], ["sources.id"], name=op.f("fk_phase_families_limits_source_id")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_phase_families")),
        sa.UniqueConstraint("key", name=op.f("uq_phase_families_key")),
    )
    with op.batch_alter_table("phase_families", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_phase_families_library_id"), ["library_id"], unique=False)
        batch_op.create_index(
            batch_op.f("ix_phase_families_limits_source_id"), ["limits_source_id"], unique=False
        )

    op.create_table(
        "compound_names",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("library_id", sa.Integer(), nullable=False),
        sa.Column("compound_id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("folded", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["compound_id"], ["compounds.id"], name=op.f("fk_compound_names_compound_id")
        ),
        sa.ForeignKeyConstraint(
            ["library_id"], ["libraries.id"], name=op.f("fk_compound_names_library_id")
        ).ddl_if("sqlite"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_compound_names")),
    )
    with op.batch_alter_table("compound_names", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_compound_names_compound_id"), ["compound_id"], unique=False)
        batch_op.create_index(batch_op.f("ix_compound_names_folded"), ["folded"], unique=False)
        batch_op.create_index(batch_op.f("ix_compound_names_library_id"), ["library_id"], unique=False)

    op.create_table(
        "phases",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("library_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("synonyms", sa.JSON(), nullable=False),
        sa.Column("name_as_printed", sa.Text(), nullable=True),
        sa.Column("composition", sa.Text(), nullable=True),
        sa.Column("uses", sa.Text(), nullable=True),
        sa.Column("phase_group", sa.Text(), nullable=True),
        sa.Column("family_id", sa.Integer(), nullable=True),
        sa.Column("min_temp_as_printed", sa.Text(), nullable=True),
        sa.Column("min_temp_low_c", sa.Double(), nullable=True),
        sa.Column("min_temp_high_c", sa.Double(), nullable=True),
        sa.Column("max_temp_as_printed", sa.Text(), nullable=True),
        sa.Column("max_temp_low_c", sa.Double(), nullable=True),
        sa.Column("max_temp_high_c", sa.Double(), nullable=True),
        sa.Column("mcreynolds_x", sa.Double(), nullable=True),
        sa.Column("mcreynolds_y", sa.Double(), nullable=True),
        sa.Column("mcreynolds_z", sa.Double(), nullable=True),
        sa.Column("mcreynolds_u", sa.Double(), nullable=True),
        sa.Column("mcreynolds_s", sa.Double(), nullable=True),
        sa.Column("mcreynolds_source_id", sa.Integer(), nullable=True),
        sa.Column("mcreynolds_note", sa.Text(), nullable=True),
        sa.Column("quality", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=True),
        sa.Column("source_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["family_id"], ["phase_families.id"], name=op.f("fk_phases_family_id")),
        sa.ForeignKeyConstraint(["library_id"], ["libraries.id"], name=op.f("fk_phases_library_id")),
        sa.ForeignKeyConstraint(
            ["mcreynolds_source_id"], ["sources.id"], name=op.f("fk_phases_mcreynolds_source_id")
        ),
        sa.ForeignKeyConstraint(["source_id"], ["sources.id"], name=op.f("fk_phases_source_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_phases")),
        sa.UniqueConstraint("key", name=op.f("uq_phases_key")),
    )
    with op.batch_alter_table("phases", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_phases_family_id"), ["family_id"], unique=False)
        batch_op.create_index(batch_op.f("ix_phases_library_id"), ["library_id"], unique=False)
        batch_op.create_index(
            batch_op.f("ix_phases_mcreynolds_source_id"), ["mcreynolds_source_id"], unique=False
        )
        batch_op.create_index(batch_op.f("ix_phases_source_id"), ["source_id"], unique=False)

    op.create_table(
        "response_factors",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("library_id", sa.Integer(), nullable=False),
        sa.Column("compound_id", sa.Integer(), nullable=False),
        sa.Column("detector", sa.Text(), nullable=False),
        sa.Column("gas", sa.Text(), nullable=True),
        sa.Column("factor", sa.Double(), nullable=False),
        sa.Column("name_as_printed", sa.Text(), nullable=True),
        sa.Column("quality", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=True),
        sa.Column("source_id", sa.Integer(), nullable=False),
        sa.CheckConstraint("factor > 0", name=op.f("ck_response_factors_positive")),
        sa.ForeignKeyConstraint(
            ["compound_id"], ["compounds.id"], name=op.f("fk_response_factors_compound_id")
        ),
        sa.ForeignKeyConstraint(
            ["library_id"], ["libraries.id"], name=op.f("fk_response_factors_library_id")
        ),
        sa.ForeignKeyConstraint(["source_id"], ["sources.id"], name=op.f("fk_response_factors_source_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_response_factors")),
    )
    with op.batch_alter_table("response_factors", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_response_factors_compound_id"), ["compound_id"], unique=False)
        batch_op.create_index(batch_op.f("ix_response_factors_library_id"), ["library_id"], unique=False)
        batch_op.create_index(batch_op.f("ix_response_factors_source_id"), ["source_id"], unique=False)

    op.create_table(
        "retention_indices",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("library_id", sa.Integer(), nullable=False),
        sa.Column("compound_id", sa.Integer(), nullable=False),
        sa.Column("phase_id", sa.Integer(), nullable=True),
        sa.Column("family_id", sa.Integer(), nullable=True),
        sa.Column("scale", sa.Text(), nullable=False),
        sa.Column("value", sa.Double(), nullable=False),
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("temperature_mode", sa.Text(), nullable=True),
        sa.Column("temperature_c", sa.Double(), nullable=True),
        sa.Column("papers", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("lowest", sa.Double(), nullable=True),
        sa.Column("highest", sa.Double(), nullable=True),
        sa.Column("name_as_printed", sa.Text(), nullable=True),
        sa.Column("quality", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=True),
        sa.Column("source_id", sa.Integer(), nullable=False),
        sa.CheckConstraint(
            "phase_id IS NOT NULL OR family_id IS NOT NULL", name=op.f("ck_retention_indices_has_phase")
        ),
        sa.CheckConstraint("value > 0", name=op.f("ck_retention_indices_positive")),
        sa.ForeignKeyConstraint(
            ["compound_id"], ["compounds.id"], name=op.f("fk_retention_indices_compound_id")
        ),
        sa.ForeignKeyConstraint(
            ["family_id"], ["phase_families.id"], name=op.f("fk_retention_indices_family_id")
        ).ddl_if("sqlite"),
        sa.ForeignKeyConstraint(
            ["library_id"], ["libraries.id"], name=op.f("fk_retention_indices_library_id")
        ).ddl_if("sqlite"),
        sa.ForeignKeyConstraint(["phase_id"], ["phases.id"], name=op.f("fk_retention_indices_phase_id")),
        sa.ForeignKeyConstraint(
            ["source_id"], ["sources.id"], name=op.f("fk_retention_indices_source_id")
        ).ddl_if("sqlite"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_retention_indices")),
    )
    with op.batch_alter_table("retention_indices", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_retention_indices_compound_id"), ["compound_id"], unique=False)
        batch_op.create_index(
            batch_op.f("ix_retention_indices_family_id_value_id"), ["family_id", "value", "id"], unique=False
        )
        batch_op.create_index(batch_op.f("ix_retention_indices_library_id"), ["library_id"], unique=False)
        batch_op.create_index(
            batch_op.f("ix_retention_indices_phase_id_value_id"), ["phase_id", "value", "id"], unique=False
        )
        batch_op.create_index(batch_op.f("ix_retention_indices_value_id"), ["value", "id"], unique=False)
