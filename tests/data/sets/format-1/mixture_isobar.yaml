# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane+n-octane+n-decane
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: mixture_isobar
  formula: [rho0 = 1000 sum(x_i M_i) / (VE + 1000 sum(x_i M_i / rho0_i)), 'rho0_i = sum a_i[n] t^n, with that component''s
      T_ref and T_scale', 'VE = sum over pairs of x_i x_j sum VE_i_j[k][n] (x_i - x_j)^k t^n', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
  compositions:
  - [0.0, 0.0, 1.0]
  - [0.0, 1.0, 0.0]
  - [0.125, 0.125, 0.75]
  - [0.125, 0.75, 0.125]
  - [0.25, 0.25, 0.5]
  - [0.25, 0.5, 0.25]
  - [0.5, 0.25, 0.25]
  - [0.75, 0.125, 0.125]
  - [1.0, 0.0, 0.0]
constants:
  T_ref: 308.15
  T_scale: 25.0
  components:
  - {name: n-hexane, M: 86.17536, T_ref: 308.15, T_scale: 25.0, T_c: 507.82, variable: Tc/T, p0: 0.1}
  - {name: n-octane, M: 114.22852, T_ref: 333.15, T_scale: 50.0, T_c: 568.74, variable: Tc/T, p0: 0.1}
  - {name: n-decane, M: 142.28168, T_ref: 333.15, T_scale: 50.0, T_c: 617.7, variable: Tc/T, p0: 0.1}
  pure_components_known: true
coefficients:
  a_1:
    unit: kg/m3
    values: [645.6801844222424, -23.131853313917706, -0.5283594758868949, -0.06125829086080025]
  a_2:
    unit: kg/m3
    values: [669.7499074077382, -42.0493231948142, -1.4452790669663353, -0.31216127049192827, -0.03662863019212249,
      -0.008613786643495318, -0.0016007410007382076]
  a_3:
    unit: kg/m3
    values: [699.2570776256922, -39.18328455157245, -0.4903074297606953, -0.23650196851502822, -0.008267745042126224,
      -0.004514458222815537]
  VE_1_2:
    unit: cm3/mol
    values:
    - [0.9679095196632566, -0.07070343034669366]
  VE_1_3:
    unit: cm3/mol
    values:
    - [-0.5891508639135823, -0.5294213620451172]
  VE_2_3:
    unit: cm3/mol
    values:
    - [0.07493589022746498, 0.010642654107259222]
check_values:
- {T_K: 283.15, p_MPa: 0.1, x_n-hexane: 0.0, x_n-octane: 0.0, x_n-decane: 1.0, density_kg_m3: 738.182803429, alpha_p_1_K: 0.00105398491343,
  drho_dT_kg_m3K: -0.778033538171, excess_volume_cm3_mol: 0.0}
- {T_K: 283.15, p_MPa: 0.1, x_n-hexane: 0.125, x_n-octane: 0.125, x_n-decane: 0.75, density_kg_m3: 728.827147214,
  alpha_p_1_K: 0.00107560448676, drho_dT_kg_m3K: -0.783929749618, excess_volume_cm3_mol: 0.01665617743}
- {T_K: 308.15, p_MPa: 0.1, x_n-hexane: 0.25, x_n-octane: 0.25, x_n-decane: 0.5, density_kg_m3: 697.994177927, alpha_p_1_K: 0.00115715660714,
  drho_dT_kg_m3K: -0.807688574737, excess_volume_cm3_mol: -0.00378252673181}
- {T_K: 333.15, p_MPa: 0.1, x_n-hexane: 0.5, x_n-octane: 0.25, x_n-decane: 0.25, density_kg_m3: 658.722162525, alpha_p_1_K: 0.00132809932697,
  drho_dT_kg_m3K: -0.874848460712, excess_volume_cm3_mol: -0.0223221080593}
- {T_K: 333.15, p_MPa: 0.1, x_n-hexane: 1.0, x_n-octane: 0.0, x_n-decane: 0.0, density_kg_m3: 621.958713342, alpha_p_1_K: 0.00156745755726,
  drho_dT_kg_m3K: -0.974893885531, excess_volume_cm3_mol: 0.0}
statistics: {}
checks: {}
selection: []
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:c7b122d99ad07ccf7347c4a6f57a30131cd7d4b574169cb8f5e0d4422c180d97
  u_pct: 0.1
  u_stated: false
  bias_pct: 5.187e-10
  scatter_pct: 0.000186
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:1432785cb35c2449f55255ce56e32da319d012365e8c1629b8fecf73a0d9c0c4
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.015e-14
  scatter_pct: 1.553e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:29b9e1078e3c2a6dde02703bc8c3c1ae8cb6ca0295c9c86f282c95dbd9103560
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.198e-09
  scatter_pct: 0.0002074
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:19bbe114e29c98d26a7c835b0dc34dfe929bb9633f3a827546ba1d3763d681b2
  u_pct: 0.1
  u_stated: false
  bias_pct: -8.381e-14
  scatter_pct: 0.000161
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:181c5a3029b5f7a671e110496ce352083ee71ae132291c7e75f406b36c6bda1f
  u_pct: 0.1
  u_stated: false
  bias_pct: -6.746e-14
  scatter_pct: 1.808e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:9d4c7b5599b0eac81c6448c2a77262ca15953dcae1e5a268d6b071b63d6d3094
  u_pct: 1.0
  u_stated: false
  bias_pct: -3.198e-13
  scatter_pct: 2.274e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:3dabc8b0f2ec5627a011c2896576a865d1c4963abbd8b992b5d6d96696e6cb60
  u_pct: 0.1
  u_stated: false
  bias_pct: -8.913e-14
  scatter_pct: 0.0002273
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:622d0ffbcf85cef11a7e2bea9896f77c3922d357e33443d17d462bd3c2ba2574
  u_pct: 0.1
  u_stated: false
  bias_pct: -1.104e-13
  scatter_pct: 9.989e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:0426f9a7f41254be216371c9a20371e4b8ea433951a5b939861f01271d9e3556
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.17e-12
  scatter_pct: 0.0001039
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:a234402c1243872424b97368306c63440a4bb9299e333813fc073a5c1e5e097e
  u_pct: 0.1
  u_stated: false
  bias_pct: -1.173e-14
  scatter_pct: 0.0001907
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:975adae9e956195b798fd483d276f9ae007f007a9b76003899e699652c4b6d48
  u_pct: 0.1
  u_stated: false
  bias_pct: 5.611e-12
  scatter_pct: 1.926e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:6b511c4af4ac40c193a8786c5447abf56155d3d2a541f3295520004e43c46bc7
  u_pct: 1.0
  u_stated: false
  bias_pct: -5.417e-13
  scatter_pct: 8.759e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:cdc114c0fff760a8dd4e78e61b786c7ad40a37fc42c9ec9859ed060a23fabef9
  u_pct: 0.1
  u_stated: false
  bias_pct: 2.271e-10
  scatter_pct: 0.0001231
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:65090424ef71f8a79a0a5ce571758c3c9f0fda13aca7f9f9becaf311c517c69b
  u_pct: 0.1
  u_stated: false
  bias_pct: 6.942e-12
  scatter_pct: 2.157e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:46ad313a055de46cbc668351f829a3d9455279d09dbb6dbb255a48fbd1d10858
  u_pct: 1.0
  u_stated: false
  bias_pct: 3.701e-15
  scatter_pct: 8.275e-15
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:a0dd89fd2479a41a332bc590e09800521e06344e8faea0186c36789c31dedac8
  u_pct: 0.1
  u_stated: false
  bias_pct: 3.195e-14
  scatter_pct: 0.0002419
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:5be6a5c6965db88cb083a5e16baa6979822ee96a7e4e4290591af551e4cb3fb3
  u_pct: 0.1
  u_stated: false
  bias_pct: 6.738e-16
  scatter_pct: 4.075e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:3d98cb5df874651c0a27db9177955e626c0563d5b606eeb53d1caaba82af82c1
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.35e-13
  scatter_pct: 0.0001409
  discordant: false
- subject: n-hexane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:b5b6d7ca7ebd5ae8d97910dfde2422b1c3dee43935b83fe3e1e9b88fb0784ed7
  u_pct: 0.1
  u_stated: false
  bias_pct: -3.927e-14
  scatter_pct: 0.0002012
  discordant: false
- subject: n-hexane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:35cdf56836741ef0061c49147d5c89bc82bec94e49d9503f1ee4c2bea2c7c267
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.597e-15
  scatter_pct: 7.542e-05
  discordant: false
- subject: n-hexane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:9b0f940cb046eb077f2fb7003cbdd7beb9399549ab9cbf54f2b9d385dcaf5701
  u_pct: 1.0
  u_stated: false
  bias_pct: -1.029e-13
  scatter_pct: 0.0002345
  discordant: false
- subject: n-octane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 99
  files: [speed_of_sound.csv]
  digest: sha256:0dd458acbb465bb625a4a4ad5a47989d7bf9021b4d52ae3e47ff2bf5d71d2a1f
  u_pct: 0.1
  u_stated: false
  bias_pct: 4.607e-14
  scatter_pct: 0.0002475
  discordant: false
- subject: n-octane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 11
  files: [isobar.csv]
  digest: sha256:4e29434594e9302a07f35182694dfc9600dff6289513962197c2c47a00011f8d
  u_pct: 0.1
  u_stated: false
  bias_pct: 6.435e-14
  scatter_pct: 2.166e-06
  discordant: false
- subject: n-octane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 11
  files: [isobar.csv]
  digest: sha256:e00358566e4f58e060c0522c296bbbc65723c28122cd5de185b3dc389dd210a3
  u_pct: 1.0
  u_stated: false
  bias_pct: 4.619e-13
  scatter_pct: 3.734e-05
  discordant: false
- subject: n-decane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 99
  files: [speed_of_sound.csv]
  digest: sha256:cf4d27d1225f1f69bbc5243468d8ddef7c010a7bcb12bcb6757d6b67c01450fd
  u_pct: 0.1
  u_stated: false
  bias_pct: -6.894e-14
  scatter_pct: 0.0001982
  discordant: false
- subject: n-decane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 11
  files: [isobar.csv]
  digest: sha256:dfafa9b6c2d6ce606f33b86f088cb23be5d696dbe5321b3d098a0db221579c81
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.881e-14
  scatter_pct: 1.58e-06
  discordant: false
- subject: n-decane
  source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 11
  files: [isobar.csv]
  digest: sha256:ad9134ac62d1f5399443d15d9f7c17104cdf54f5fa98ac3146f90e8453671b8e
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.111e-10
  scatter_pct: 8.606e-05
  discordant: false
left_out: []
built_on:
- {ref: n-hexane+n-octane+n-decane/surface-x0.1250-0.1250@1, digest: 'sha256:6e137afc2f7fb89b26d3e89b7a828cf500e09f0e67631e39db1c38d51e84c6e5'}
- {ref: n-hexane+n-octane+n-decane/surface-x0.1250-0.7500@1, digest: 'sha256:49bdc42f09c69e816e581d8d44941e9dff7056d758916a7e548454acbd68f4cc'}
- {ref: n-hexane+n-octane+n-decane/surface-x0.2500-0.2500@1, digest: 'sha256:187fb8f07ad020ad8078d5394b26cd8cb4fd791d14fa25775e403b84ee82f1af'}
- {ref: n-hexane+n-octane+n-decane/surface-x0.2500-0.5000@1, digest: 'sha256:3c50f4fabc24fbbbc298e41107d17b1c26b8235eff39b037cd40e38bc39a4e6d'}
- {ref: n-hexane+n-octane+n-decane/surface-x0.5000-0.2500@1, digest: 'sha256:546d4eba85c9d6df7f2a30309a2fab8692f7e6fbcbb201b8e25ef3d1c2d2fdbf'}
- {ref: n-hexane+n-octane+n-decane/surface-x0.7500-0.1250@1, digest: 'sha256:cc7712b8bdf93882d76451e906b83e69e02abe1895f06be8f2890587f93dddfa'}
- {ref: n-hexane/tait@1, digest: 'sha256:fa6631a4d62e183dbf203620c3b86902cc95facdf915987185067a9dfe3a9c71'}
- {ref: n-octane/tait@1, digest: 'sha256:a3d8f98f282641425f20b9555bbaa1e3e697dbba666474f72863dc4a6aee41e3'}
- {ref: n-decane/tait@1, digest: 'sha256:017c739f7da0897b9b3826dfddbb8bd2a09f4329e7f7890c98369c4f6fbdb699'}
substance:
  'n-hexane: molar_mass_g_mol': {value: 86.17536, source: 'chemicals: hexane, CAS 110-54-3'}
  'n-hexane: critical_temperature_K': {value: 507.82, source: 'chemicals: hexane, CAS 110-54-3'}
  'n-octane: molar_mass_g_mol': {value: 114.22852, source: 'chemicals: octane, CAS 111-65-9'}
  'n-octane: critical_temperature_K': {value: 568.74, source: 'chemicals: octane, CAS 111-65-9'}
  'n-decane: molar_mass_g_mol': {value: 142.28168, source: 'chemicals: decane, CAS 124-18-5'}
  'n-decane: critical_temperature_K': {value: 617.7, source: 'chemicals: decane, CAS 124-18-5'}
settings:
  mixture: {composition_tolerance: 0.002}
  tait: {variable: Tc/T, degree: null}
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 7.246294008446577e-05}
  absolute_lack_of_fit: {alpha_p_1_K: 5.177119092905332e-06, excess_volume_cm3_mol: 0.002374997823718559}
  rivals: []
  covariance_factors:
    density_kg_m3:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.07474839764066558,
      0.02429216918379879, 0.06333994055474051, 0.01853531972364761, 0.07802841308536128, 0.019081719301310984]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.037954564597055346,
      0.006447947496109043, 0.023602877190483484, 0.007530350034077815, 0.03254195054937651]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.060081166539222436,
      -0.013972791924002914, -0.03901371048417564, -0.0069458222755556555]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.039006439228404396,
      -0.000393135320292184, -0.02493709703354584]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.05064809542943601, 0.012286052943419412]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, -0.03490810642800151]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.638015164926352, -0.028956783941714102, -0.0002829905226552298, -0.00011722430489807177, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.33649257160558355, 0.00832346715628224, 0.2845925817997331,
      0.00676614890180875, -0.6147800174919626, -0.014652613009478567]
    - [0.09919217157515779, 0.035656392259139365, -0.0016195717641008293, 0.0003765441391173097, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.05975116498532683, 0.035028997586719755, 0.053254191912298125,
      0.03407088538043786, -0.08989750288360294, -0.0335931179490503]
    - [0.0003668370689965711, 0.007928467353177805, 0.0002638330147100523, -0.0034935351411884545, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.00034405005797251995, -0.000664667579146931, 0.000441221964727999,
      -0.00021595546910251444, -0.00030015179576392895, 0.0007371192123534906]
    - [-0.0009651212870793591, 0.0007235278832296307, 0.0017875283623264497, 0.0007391608719905592, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 4.877720350755265e-05, 0.00017713473246589782, 0.00010359880200289706,
      0.00025713843467950725, 0.00023429328920569086, -0.00013151507939527363]
    - [0.0, 0.0, 0.0, 0.0, 0.6546142202028566, -0.058792374598096185, -0.0002990192613478686, -0.000265501244420891,
      -3.561781350997442e-05, -8.577983953855608e-06, 4.187467568792188e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.4271611536888576,
      0.008607107330222049, -0.6990577412497099, -0.016501915579115085, 0.2900884082721318, 0.0027960561742575]
    - [0.0, 0.0, 0.0, 0.0, 0.14158067813448877, 0.07291802228446533, -0.005454575259283132, -0.0002492226532647568,
      -7.952693847359086e-06, -9.942141745459586e-07, -2.7356262183667775e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.07281851495352845,
      0.04048001538039846, -0.10002381824737264, -0.03688139364319997, 0.056399935334094924, 0.03849475683876618]
    - [0.0, 0.0, 0.0, 0.0, 1.93036427643975e-05, 0.0018361018481508672, 0.0004953404649198182, 0.00027966650227255794,
      -0.0017649621092229928, -0.00023007225066903002, 0.0011961065509424804, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0004940923447179844,
      0.00024132796849927983, 0.0009453108809485882, -0.0002203628029705655, -0.0002553103783416309, 0.0003003268083421418]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.6909002894390389, -0.05218718300971632, 0.00027024833471714924,
      -0.00022340348330094202, -3.305620036205274e-06, -4.984133098224584e-06, -0.7531115396434972, -0.019325588684530954,
      0.43950731249013036, 0.010007324992311667, 0.354250135961271, 0.005111755958735332]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.10777981744779846, 0.08032129257513357, -0.0049134786394075735,
      -0.00010196782385434318, -3.239287206665401e-05, 2.386653550974305e-06, -0.06484574861797458, -0.039840294398158116,
      0.051890811735481976, 0.04574254587210522, 0.046692702310132866, 0.044712714933696815]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -4.4256344028791774e-05, 0.000568940136824122, -0.0001482998928906845,
      0.0006529536782029134, 0.00011154527863676614, -0.0005327164803032812, 0.00042003693127216576, -9.003643770787762e-05,
      -0.00021342628497523843, 6.758557165242751e-05, -0.0001559683875253573, 0.0001000257567133675]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    speed_of_sound_m_s:
    - [-1.3618186429247232e-08, -2.6710689518137125e-08, 2.3516689174769566e-09, 5.962768283275224e-10, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.011408351080246423, 0.005757878010855593, 0.013804681231124783,
      0.005728519682666205, 0.010605920085105006, -0.0058465806646334235]
    - [-6.204116613085971e-09, 5.524959398134598e-09, 5.983703704616021e-10, 5.761294481055233e-10, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0007010779744355457, -0.0011577754618569691, -0.0005659904715962921,
      -0.001101977787433924, 0.0012467549537286643, 0.0011424201261703974]
    - [-2.4987850285375457e-09, 5.3337048863906424e-09, -5.965567789850384e-10, -6.281654370692663e-10, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.00024197627450890828, 0.0019211117385625268, 0.00034372052135357175,
      0.0016862693316558738, 0.0008308968150598391, -0.0018269258969084961]
    - [0.0, 0.0, 0.0, 0.0, -1.4103164511988004e-08, -2.2681100104544516e-09, -9.146427741597094e-10, 4.3751562537729665e-09,
      1.094515014472425e-09, 4.202302012213379e-10, 1.5183803633030117e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.012396207866000921,
      0.0050198621729700445, 0.012409393830618723, -0.003936612023188965, 0.019188662951307337, 0.005637291762402472]
    - [0.0, 0.0, 0.0, 0.0, 6.189054702519746e-09, -1.502821047013725e-09, 4.032753502563491e-09, -3.300736606535508e-09,
      -2.2127437236354687e-09, -9.185839749398613e-10, -3.1088687492838326e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0011225989082661728,
      0.002855725012966292, 0.000859429202280081, -0.002391306561687481, 0.0015563799427736216, 0.0025533447529997155]
    - [0.0, 0.0, 0.0, 0.0, -1.1567489951891366e-09, 5.148818639287914e-10, -3.9827220798244407e-10, 8.328156530775985e-11,
      1.0725867541012045e-11, 3.140992092481238e-12, 2.2009279399457162e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.00020560582646963812,
      -0.0004178824702257739, -0.0015828175343485969, 0.00034901875398786264, -0.0002842583414134203, -0.0004123164391203045]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -7.314436319989078e-09, 4.879466821243768e-08, -9.964952628239994e-09,
      2.346561738822455e-09, 5.248366963690751e-10, 1.8194527195740277e-10, 0.01082600686771149, -0.0024035068101912623,
      0.016634148123460226, 0.004708232419191755, 0.020683817582088992, 0.00509124577644104]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.848798602995673e-09, 1.024701733141926e-09, 3.655007406321266e-09,
      -4.057119992413641e-09, -1.4759928704348182e-09, -4.4699139419956574e-10, 0.0007659203042870631, -0.0022211106068523927,
      0.001365975299139584, 0.0031345867030499867, 0.0016494381847025213, 0.002815931816052097]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.781494636447163e-09, -4.717563559728277e-09, 4.843633886249702e-10,
      1.558890629855513e-10, 5.079587530426036e-11, 1.2592447878628525e-11, -0.001440073682188093, 0.0002573588459451156,
      0.00012767644787589885, -0.0005045530416476543, -0.0001481954089477413, -0.00043314807210884646]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    choice_of_form:
    - [0.0001035034667055126, 6.063032186160823e-05, -0.0005829757855969424, -7.507292551999084e-05, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0023311212435271527, -0.008087325130488623, -0.002432393061393501,
      -0.00724793945859584, -0.0003319417631403591, 0.00774656840271187]
    - [0.0, 0.0, 0.0, 0.0, 4.965782103415135e-07, 4.0271163712283314e-06, -9.757554401391548e-06, -1.6737751713056096e-05,
      2.6933617586718803e-05, 1.0461691225125501e-05, -1.7863127188374817e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 5.732537607543758e-05,
      0.000353693155655683, 7.772550253768972e-05, -0.0002981923465634331, 8.307516874285741e-05, 0.00031000541500668003]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4101866319174204e-08, 2.1890167999137658e-06, -1.0648026554938407e-06,
      -9.10387807757466e-06, 3.2387860557161297e-06, 7.1934644679762095e-06, 2.4532324158350907e-05, -0.00010018040585469567,
      2.364322563968183e-05, 0.00013971713546169474, 2.9757379916174437e-05, 0.00012326745519328932]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    cp_J_kgK:
    - [-1.9483188771292373e-08, 1.2496118841569057e-09, -6.94370949023695e-10, -9.39687639509148e-11, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.013612794761237753, 0.008889703863382678, 0.016853370645501783,
      0.008537649243385558, 0.015639329461168413, -0.008863807439573086]
    - [-4.270294696820995e-10, 1.807997286682166e-09, -2.515441534065503e-10, 7.760860328671772e-10, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.000489972858490513, -0.002857630779169038, -0.000465898075757057,
      -0.002549678407458881, 9.358024047219273e-05, 0.002736344221132231]
    - [0.0, 0.0, 0.0, 0.0, -1.2059394554708688e-06, 1.200769840274555e-07, 7.35835094404685e-08, 6.243328581597977e-09,
      -2.2512401646795942e-07, -7.611531687258057e-09, 1.4382514732741776e-07, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.01264714716906528,
      0.007164006262603458, 0.015171156867666524, -0.0057319198883948996, 0.02037269781581747, 0.007607222247081807]
    - [0.0, 0.0, 0.0, 0.0, -8.444346065573953e-09, -1.6324680779272836e-08, 1.1713783879802183e-10, 3.5453801218047593e-09,
      1.4196493159215178e-09, 6.473649030265535e-10, 2.1650638026860112e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0008170380891124538,
      -0.003169259838177409, -0.0008392001929400692, 0.002663228899554762, -0.0011659282652111123, -0.002801227319934334]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -7.246129336275594e-07, 1.564007312470102e-08, -7.540133466687621e-09,
      1.4396545941993964e-07, -2.982947962243532e-09, -1.2311839950576549e-07, 0.012914193698894322, -0.005166497898542294,
      0.01709675623536627, 0.008709521193509207, 0.021588960296185962, 0.008611025374445844]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3045657935426339e-08, 9.257195291171775e-09, -2.3526660227696467e-09,
      1.839726834472404e-09, 6.216925172105419e-10, 1.8148360393695515e-10, -0.0007656475898744826, 0.0025188000103350794,
      -0.0009314210522500474, -0.003533061713243956, -0.0011608026637806718, -0.00313833607852844]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
digest: sha256:d71ca89e955f3b95aac8f3f95b30e89f498ee8fb84ccc65f2e2ec02fd12ed8c2
